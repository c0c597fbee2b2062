import { FormatError } from "../format-error.ts";
import type { Writer } from "../writing/writer.ts";

export const writePdf: Writer = () => {
  throw new FormatError("This format cannot be written yet.");
};
