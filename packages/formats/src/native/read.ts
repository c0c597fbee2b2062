import { FormatError } from "../format-error.ts";
import type { Reader } from "../reading/reader.ts";

export const readNative: Reader = () => {
  throw new FormatError("This format cannot be read yet.");
};
