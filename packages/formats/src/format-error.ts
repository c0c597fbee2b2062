import { EditError } from "@tautline/document";
import { GeometryError } from "@tautline/geometry";

/** A file that cannot be read, or a design that cannot be written. Its message is fit to show. */
export class FormatError extends Error {
  override readonly name = "FormatError";
  /** Counted from 1. The message names it too. */
  readonly line: number | undefined;

  constructor(cause: string, line?: number) {
    super(line === undefined ? cause : `Line ${line}: ${cause}`);
    this.line = line;
  }
}

/** The other packages' refusals are fit to show too. Anything else is a fault of ours, and passes through. */
export async function refusingAsFormatError<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof GeometryError || error instanceof EditError
      ? new FormatError(error.message)
      : error;
  }
}
