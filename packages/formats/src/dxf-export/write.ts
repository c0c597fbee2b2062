import { FormatError } from "../format-error.ts";
import type { Writer } from "../writing/writer.ts";

export const writeDxf: Writer = () => {
  throw new FormatError("This format cannot be written yet.");
};
