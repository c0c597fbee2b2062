import { GeometryError } from "@tautline/geometry";
import { FormatError } from "../format-error.ts";
import type { WriteContext } from "../writing/writer.ts";

/** A tolerance that nobody chose is widened this much, this often, before a shape is refused. */
const WIDENING = { factor: 8, times: 3 };

/** Approximates a shape within a tolerance. A refusal names the shape. */
export function approximate<Result>(
  name: string,
  { tolerance, isToleranceChosen }: Pick<WriteContext, "tolerance" | "isToleranceChosen">,
  work: (tolerance: number) => Result,
): Result {
  for (let widened = 0; ; widened++) {
    try {
      return work(tolerance * WIDENING.factor ** widened);
    } catch (error) {
      if (!(error instanceof GeometryError)) throw error;
      if (error.field === "tolerance" && !isToleranceChosen && widened < WIDENING.times) continue;
      throw new FormatError(`The shape "${name}" cannot be written: ${error.message}.`);
    }
  }
}
