import { EditError } from "@tautline/document";
import { type Curve, catenary, GeometryError, length, type Point } from "@tautline/geometry";
import { formatNumber } from "../../ui/number-text.ts";

/** A catenary, as a designer thinks of it. */
export interface Cable {
  readonly from: Point;
  readonly to: Point;
  /** The greatest vertical gap to the chord. */
  readonly sag: number;
  readonly arch: boolean;
}

export const NEEDS_SPAN = "A cable needs a span, so its anchors cannot be above one another";

/** As a share of the cable's size: far above rounding, and far below what a hand can place. */
const EXACT = 1e-7;
/** The most that a typed sag or length may be, in chords. */
const SLACKEST = 1e6;

const recognised = new WeakMap<Curve, Cable | undefined>();

function gap(a: Point, b: Point): number {
  return Math.hypot(...a.map((value, axis) => value - (b[axis] as number)));
}

export function stemOf({ arch }: Pick<Cable, "arch">): string {
  return arch ? "Arch" : "Cable";
}

export function lengthOf(cable: Cable): number {
  return length(catenary(cable));
}

export function flipped(cable: Cable): Cable {
  return { ...cable, arch: !cable.arch };
}

function checkSlack({ from, to }: Pick<Cable, "from" | "to">, value: number): void {
  if (value > SLACKEST * gap(from, to)) {
    throw new EditError("Enter at most a million times the distance between the anchors");
  }
}

export function withSag(cable: Cable, sag: number): Cable {
  if (sag < 0) throw new EditError("A sag cannot be negative. Flip turns a cable into an arch");
  checkSlack(cable, sag);
  return { ...cable, sag };
}

export function withLength({ from, to, arch }: Omit<Cable, "sag">, wanted: number): Cable {
  const chord = gap(from, to);
  if (Math.hypot(to[0] - from[0], (to[2] ?? 0) - (from[2] ?? 0)) <= EXACT * chord)
    throw new EditError(NEEDS_SPAN);
  // The chord as it is shown may be rounded down, and typing that must still pull the cable straight.
  if (wanted < Math.min(chord, Number(formatNumber(chord)))) {
    throw new EditError(`Too short to reach: the anchors are ${formatNumber(chord)} apart`);
  }
  checkSlack({ from, to }, wanted);
  return { ...measure(catenary({ from, to, arch, length: Math.max(wanted, chord) })), arch };
}

/** Reads the sag of a Bézier curve on the assumption that it is a catenary. */
function measure(curve: Curve): Cable {
  const [from, to] = [curve.point(0), curve.point(1)];
  const half = ((curve.spec.kind === "ah-bezier" && curve.spec.alpha) || 0) / 2;
  const rise = to[1] - from[1];
  const dropAt = (u: number): number => from[1] + u * rise - curve.point(u)[1];
  if (half === 0) return { from, to, sag: 0, arch: false };
  const arch = dropAt(0.5) < 0;
  // On y = cosh t, the gap is greatest where the slope, sinh t, is the chord's.
  const slope = (arch ? -rise : rise) / Math.hypot(to[0] - from[0], (to[2] ?? 0) - (from[2] ?? 0));
  const offset = Math.asinh(slope) - Math.asinh((slope * half) / Math.sinh(half));
  const deepest = Math.min(Math.max(0.5 + offset / (2 * half) || 0, 0), 1);
  return { from, to, sag: Math.abs(dropAt(deepest)), arch };
}

function recognise(curve: Curve): Cable | undefined {
  const { spec } = curve;
  if (spec.kind !== "ah-bezier" || spec.points.length !== 4) return undefined;
  if (spec.weights?.some((weight) => weight !== spec.weights?.[0])) return undefined;
  try {
    const cable = measure(curve);
    const exact = catenary(cable);
    const tolerance = EXACT * (gap(cable.from, cable.to) + cable.sag);
    const agrees =
      spec.points.every((point, index) => gap(point, exact.spec.points[index] as Point) <= tolerance) &&
      [0.25, 0.5].every((u) => gap(curve.point(u), exact.point(u)) <= tolerance);
    return agrees ? cable : undefined;
  } catch (error) {
    if (error instanceof GeometryError) return undefined;
    throw error;
  }
}

/** Judges by the geometry alone, so that the answer is the same after a reload and for every teammate. */
export function asCable(curve: Curve): Cable | undefined {
  if (!recognised.has(curve)) recognised.set(curve, recognise(curve));
  return recognised.get(curve);
}
