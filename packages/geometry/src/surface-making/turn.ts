import { handleShare } from "../shapes/handle.ts";
import type { AhSplineSpec, BasisSpec } from "../spec/types.ts";

export const FULL_TURN = 2 * Math.PI;

/** Enough points to edit by, and an alpha far from its bound. */
export const PIECES_IN_A_TURN = 8;

/** A cubic basis, and for each of its functions the control values of an angle, its cosine and its sine. */
export interface Turn {
  basis: BasisSpec<AhSplineSpec>;
  controls: { angle: number; cos: number; sin: number }[];
}

/** Once round from angle 0, forward or backward by the sign of `sense`. */
export function closedTurn(sense: number): Turn {
  const step = (Math.sign(sense) * FULL_TURN) / PIECES_IN_A_TURN;
  return {
    basis: { kind: "ah-spline", degree: 3, closed: true, alpha: -Math.abs(step) },
    // A closed cubic starts beside its second control point.
    controls: Array.from({ length: PIECES_IN_A_TURN }, (_, i) => atKnot(i - 1, step)),
  };
}

export function openTurn(sweep: number): Turn {
  const pieces = Math.max(1, Math.ceil((Math.abs(sweep) / FULL_TURN) * PIECES_IN_A_TURN - 1e-9));
  const step = sweep / pieces;
  const alpha = -Math.abs(step);
  const handle = step * handleShare(alpha);
  const inner = Array.from({ length: pieces - 1 }, (_, i) => atKnot(i + 1, step));
  return {
    basis: { kind: "ah-spline", degree: 3, alpha },
    controls: [
      onTangent(0, 0),
      onTangent(0, handle),
      ...inner,
      onTangent(sweep, -handle),
      onTangent(sweep, 0),
    ],
  };
}

function atKnot(index: number, step: number): Turn["controls"][number] {
  const [angle, swell] = [index * step, step / Math.sin(step)];
  const [cos, sin] = cosAndSin(angle);
  return { angle, cos: swell * cos, sin: swell * sin };
}

function onTangent(angle: number, reach: number): Turn["controls"][number] {
  const [cos, sin] = cosAndSin(angle);
  return { angle: angle + reach, cos: cos - reach * sin, sin: sin + reach * cos };
}

/** Exact at right angles, so that a sphere's pole is one point and not a ring of rounding errors. */
function cosAndSin(angle: number): [number, number] {
  const clean = (value: number): number => (Math.abs(value) < Number.EPSILON * Math.abs(angle) ? 0 : value);
  return [clean(Math.cos(angle)), clean(Math.sin(angle))];
}
