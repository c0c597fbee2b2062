import { bezierPieces, type CurveSpec, createCurve, GeometryError, toCubics } from "@tautline/geometry";
import { ArcFrame } from "./arc.ts";
import { exactSegment } from "./exact-segment.ts";
import {
  type Arc,
  distance,
  endOf,
  roundingAmong,
  type Segment,
  type Subpath,
  startOf,
  type Vector,
} from "./segment.ts";

export interface TraceOptions {
  readonly tolerance: number;
  /** Whether the format has elliptical arcs. */
  readonly arcs: boolean;
}

interface Traced {
  readonly segments: readonly Segment[];
  /** 0 if exact. */
  readonly deviation: number;
}

// A reader finds an arc's centre from its ends and radii, which magnifies their rounding without bound
// toward half a turn, and on an arc that is very flat or of a very thin ellipse.
const WIDEST_ANGLE = 2.1;
const NARROWEST_ANGLE = 0.02;
const THINNEST_ELLIPSE = 0.01;

/** A plane curve as one subpath, or as several if it jumps. Throws a `GeometryError`. */
export function traceCurve(
  spec: CurveSpec,
  options: TraceOptions,
): { subpaths: Subpath[]; deviation: number } {
  const parts = traceParts(spec, options);
  const segments = parts.flatMap((part) => part.segments);
  return {
    subpaths: connect(segments, 8 * roundingAmong(spec.points as Vector[])),
    deviation: parts.reduce((most, part) => Math.max(most, part.deviation), 0),
  };
}

function traceParts(spec: CurveSpec, options: TraceOptions): Traced[] {
  const pieces =
    spec.kind === "ah-bezier" ? [spec] : bezierPieces(createCurve(spec)).map((piece) => piece.spec);
  const exact = pieces.map(exactSegment);
  if (pieces.length > 1 && !exact.some(Boolean)) {
    try {
      // One cubic can span many knots.
      return [approximate(spec, options)];
    } catch (error) {
      // The whole may need more cubics than one call gives.
      if (!(error instanceof GeometryError)) throw error;
    }
  }
  return pieces.map((piece, at) => {
    const segment = exact[at];
    if (!segment) return approximate(piece, options);
    return segment.kind === "arc" ? traceArc(segment, options) : { segments: [segment], deviation: 0 };
  });
}

function approximate(spec: CurveSpec, { tolerance }: TraceOptions): Traced {
  const cubics = toCubics(createCurve(spec), tolerance);
  return {
    segments: cubics.map((cubic) => ({ kind: "bezier", points: cubic.spec.points as Vector[] })),
    deviation: tolerance,
  };
}

function traceArc(arc: Arc, { tolerance, arcs }: TraceOptions): Traced {
  const frame = new ArcFrame(arc);
  const { cubics, deviation } = frame.toCubics(tolerance);
  const isSteady = arc.angle >= NARROWEST_ANGLE && frame.minor >= THINNEST_ELLIPSE * frame.major;
  if (!arcs || !isSteady) return { segments: cubics, deviation };
  // Many readers, Chromium among them, make one cubic of an arc. Cut this short, it still keeps the tolerance.
  const count = Math.max(cubics.length, Math.ceil(arc.angle / WIDEST_ANGLE));
  return { segments: count === 1 ? [arc] : frame.divide(count), deviation: 0 };
}

function connect(segments: readonly Segment[], rounding: number): Subpath[] {
  const runs: Segment[][] = [];
  for (const [at, segment] of segments.entries()) {
    const before = segments[at - 1];
    if (before && distance(endOf(before), startOf(segment)) <= rounding) runs.at(-1)?.push(segment);
    else runs.push([segment]);
  }
  return runs.map((run) => {
    const [first, last] = [run[0] as Segment, run.at(-1) as Segment];
    const isDot = run.length === 1 && first.points.length === 2;
    return { segments: run, closed: !isDot && distance(startOf(first), endOf(last)) <= rounding };
  });
}
