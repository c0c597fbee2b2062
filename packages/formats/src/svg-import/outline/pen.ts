import { FILE_LIMITS } from "../../limits.ts";
import { checkLimit } from "../limits.ts";
import { apply, type Position, rotation } from "../transform.ts";

/** A Bézier piece that starts where the one before it ends. */
export interface Segment {
  /** None for a line, one for a parabola or an arc, two for a cubic. */
  readonly handles: readonly Position[];
  readonly to: Position;
  /** The radians that an arc turns through on its own circle; otherwise 0. */
  readonly angle: number;
}

export interface Subpath {
  readonly from: Position;
  readonly segments: Segment[];
}

export interface Arc {
  readonly radiusX: number;
  readonly radiusY: number;
  readonly degrees: number;
  readonly large: boolean;
  readonly sweep: boolean;
}

/** A third of a turn. A longer piece would throw its control point far out. */
const LONGEST_PIECE = (2 * Math.PI) / 3 + 1e-9;
/** Relative moves add up their rounding, so a path that comes home misses by about this share. */
const ROUNDING = 1e-12;

export function coincide(a: Position, b: Position): boolean {
  const gap = Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]);
  return gap <= ROUNDING * (1 + Math.abs(a[0]) + Math.abs(a[1]));
}

/** Gathers subpaths, and leaves out segments of no length. */
export class Pen {
  readonly subpaths: Subpath[] = [];
  at: Position = [0, 0];
  #start: Position = this.at;
  #open: Subpath | undefined;
  #count = 0;

  move(to: Position): void {
    this.at = this.#start = to;
    this.#open = undefined;
  }

  draw(to: Position, handles: readonly Position[] = [], angle = 0): void {
    if (!this.#open) {
      this.#open = { from: this.at, segments: [] };
      this.subpaths.push(this.#open);
    }
    checkLimit(++this.#count, FILE_LIMITS.points, "control points");
    const isDot = coincide(this.at, to) && handles.every((handle) => coincide(handle, to));
    if (!isDot) this.#open.segments.push({ handles, to, angle });
    this.at = to;
  }

  close(): void {
    if (this.#open) this.draw(this.#start);
    this.move(this.#start);
  }

  /** Measured from the chord, as a flat arc's centre is too far away to keep any digits. */
  arc(to: Position, { radiusX, radiusY, degrees, large, sweep }: Arc): void {
    const from = this.at;
    const [rx, ry] = [Math.abs(radiusX), Math.abs(radiusY)];
    const [dx, dy] = apply(rotation(-degrees), [(to[0] - from[0]) / 2, (to[1] - from[1]) / 2]);
    // Half the chord, where the ellipse is the unit circle. Radii that are too small grow until it is 1.
    const reach = Math.hypot(dx / rx, dy / ry);
    if (coincide(from, to) || !(reach > 0 && reach < Number.POSITIVE_INFINITY)) {
      this.draw(to);
      return;
    }
    const lesser = reach > 1 - 1e-14 ? Math.PI / 2 : Math.asin(reach);
    const half = large ? Math.PI - lesser : lesser;
    const [middleX, middleY] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    const scale = 1 / Math.min(reach, 1);
    const side = sweep ? scale : -scale;
    const turn = rotation(degrees);
    const along = apply(turn, [dx * scale, dy * scale]);
    const out = apply(turn, [(side * dy * rx) / ry, (-side * dx * ry) / rx]);
    const place = (angle: number, excess: number): Position => {
      const run = (1 + excess) * Math.sin(angle - half);
      const rise = excess * Math.cos(angle - half) + 2 * Math.sin(angle / 2) * Math.sin(half - angle / 2);
      return [middleX + run * along[0] + rise * out[0], middleY + run * along[1] + rise * out[1]];
    };
    const pieces = Math.ceil((2 * half) / LONGEST_PIECE);
    const step = (2 * half) / pieces;
    const excess = (2 * Math.sin(step / 4) ** 2) / Math.cos(step / 2);
    for (let i = 1; i <= pieces; i++) {
      this.draw(i === pieces ? to : place(i * step, 0), [place((i - 0.5) * step, excess)], step);
    }
  }
}
