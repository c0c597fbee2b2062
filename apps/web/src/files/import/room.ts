import { controlPointsOf, EditError, LIMITS, type ShapeInput, SYNC_LIMITS } from "@tautline/document";

/** A little over what each part takes in the shared document. */
const STORED = { shape: 260, curve: 160, point: 72, parameter: 34, number: 10 };
/** A shape's id, and the comma after it. */
const ID_BYTES = 24;

const encoder = new TextEncoder();

export function storedBytes({ name, style, curves = [], surface }: ShapeInput): number {
  let bytes = STORED.shape + encoder.encode(JSON.stringify([name, style])).length;
  if (surface) {
    const { points, weights, ...form } = surface;
    const count = controlPointsOf({ surface }).length;
    bytes +=
      STORED.curve +
      2 * JSON.stringify(form).length +
      count * (STORED.point + (weights ? STORED.parameter : 0));
  }
  for (const spec of curves) {
    const { alpha, weights, knots, matrix } = spec as Partial<
      Record<"kind" | "alpha" | "weights" | "knots" | "matrix", unknown>
    >;
    const count = (list: unknown): number => (Array.isArray(list) ? list.flat().length : 0);
    bytes += STORED.curve + STORED.point * spec.points.length;
    bytes +=
      STORED.parameter * (count(alpha) + count(weights)) + STORED.number * (count(knots) + count(matrix));
  }
  return bytes;
}

/** Adds up a design, and throws as soon as it is past a limit. */
export class Room {
  #shapes = 0;
  #textBytes = 0;
  #storedBytes: number;

  /** `stored` is the size of the shared document as it stands. */
  constructor(stored = 0) {
    this.#storedBytes = stored;
  }

  /** For a shape that the document holds already. */
  count(shape: ShapeInput): void {
    this.#shapes++;
    this.#textBytes += encoder.encode(JSON.stringify(shape)).length + ID_BYTES;
  }

  add(shape: ShapeInput): void {
    this.count(shape);
    this.#storedBytes += storedBytes(shape);
    if (this.#shapes > LIMITS.shapes) refuse(`${LIMITS.shapes.toLocaleString("en-GB")} shapes`);
    if (this.#textBytes > LIMITS.designBytes) refuse(`${LIMITS.designBytes / 2 ** 20} MiB as a file`);
    if (this.#storedBytes > SYNC_LIMITS.documentBytes) {
      refuse(`${SYNC_LIMITS.documentBytes / 2 ** 20} MiB as stored`);
    }
  }
}

function refuse(limit: string): never {
  throw new EditError(`This would take the design past its limit of ${limit}. Import a smaller part of it.`);
}
