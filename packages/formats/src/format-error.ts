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
