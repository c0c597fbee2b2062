import { FormatError } from "../format-error.ts";
import type { Reader } from "../reading/reader.ts";

export const readDxf: Reader = () => {
  throw new FormatError("This format cannot be read yet.");
};
