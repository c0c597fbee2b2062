import {
  type Direction,
  GeometryError,
  type Point,
  type SurfaceSpec,
  validateSurfaceSpec,
} from "@tautline/geometry";
import { deepEqual } from "fast-equals";
import { alphaOf, noiseOf, samePoint, samePoints } from "../compare/likeness.ts";
import { placeSurface, surfaceMove } from "../compare/move-in-space.ts";
import { ALPHA_NAMES } from "../compare/surface-changes.ts";
import {
  isRelaid,
  partsInSpace,
  sameParameters,
  sameSurface,
  sameSurfaceNet,
  weightAt,
} from "../compare/surface-likeness.ts";
import { IDENTITY } from "../layout/placement.ts";
import { composePoses, invertPose } from "../layout/pose.ts";
import { fromParts, type Parameters, type SurfaceParts } from "../layout/surface-net.ts";
import { each, leadingSide, otherSide, type Settle, SIDES, type Three } from "./sides.ts";

/** Carries all three to where the surface ends up, so that only changes within it are left. */
function bringTogether(nets: Three<SurfaceParts>, noise: number, settle: Settle): Three<SurfaceParts> {
  const [ours, theirs] = SIDES.map((side) => surfaceMove(nets.base, nets[side], noise));
  // A side that may have moved must not be moved a second time.
  if (!ours || !theirs) return nets;
  const moves = { base: IDENTITY, ours, theirs };
  const placed = each(moves, (move) => placeSurface(nets.base, move));
  const side =
    leadingSide(placed, (first, second) => samePoints(first.points, second.points, noise)) ??
    settle("placement");
  const other = otherSide(side);
  if (moves[side] === IDENTITY) return nets;
  const carried = placeSurface(nets[other], composePoses(moves[side], invertPose(moves[other])));
  return { ...nets, base: placed[side], [other]: carried };
}

/** For nets of one form. A matrix's entries constrain each other, so it is one value. */
function mergeParameters(nets: Three<SurfaceParts>, direction: Direction, settle: Settle): Parameters {
  const given = each(nets, (net) => net[direction]);
  const leading = leadingSide(given, sameParameters);
  if (leading) return given[leading];
  if (given.base.matrix) return given[settle("matrix")];
  const alphas = each(given, alphaOf);
  const intervals = Object.values(alphas).find((alpha) => typeof alpha !== "number");
  if (!intervals) return given[settle(ALPHA_NAMES[direction])];
  const alpha = intervals.map((_, interval) => {
    const values = each(alphas, (all) => (typeof all === "number" ? all : (all[interval] as number)));
    return values[leadingSide(values) ?? settle(ALPHA_NAMES[direction])];
  });
  return { alpha };
}

function blend(nets: Three<SurfaceParts>, noise: number, settle: Settle): SurfaceParts {
  const { base, ours, theirs } = nets;
  const pointAt = (index: number): Point => {
    const points = each(nets, (net) => net.points[index] as Point);
    return points[
      leadingSide(points, (first, second) => samePoint(first, second, noise)) ?? settle("points")
    ];
  };
  const mergedWeight = (index: number): number => {
    const weights = each(nets, (net) => weightAt(net, index));
    return weights[leadingSide(weights) ?? settle("weights")];
  };
  return {
    form: base.form,
    u: mergeParameters(nets, "u", settle),
    v: mergeParameters(nets, "v", settle),
    points: base.points.map((_, index) => pointAt(index)),
    weights: (ours.weights ?? theirs.weights)?.map((_, index) => mergedWeight(index)),
  };
}

/** A rewritten net takes from the other side only an alpha that holds for a whole direction. */
function carryOver(nets: Three<SurfaceParts>, noise: number): SurfaceSpec | undefined {
  const netSide = leadingSide(nets, (first, second) => sameSurfaceNet(first, second, noise));
  if (!netSide) return undefined;
  const [u, v] = (["u", "v"] as const).map((direction) => {
    const given = each(nets, (net) => net[direction]);
    const side = leadingSide(given, sameParameters);
    const plain = Object.values(given).every((one) => !one.matrix && typeof alphaOf(one) === "number");
    const agreed = deepEqual(nets.ours.form, nets.theirs.form) && sameParameters(given.ours, given.theirs);
    const unchanged = SIDES.find(
      (one) => !isRelaid(nets.base, nets[one], noise) && sameParameters(given.base, given[one]),
    );
    if (unchanged) return given[otherSide(unchanged)];
    return side && (plain || agreed) ? given[side] : undefined;
  });
  try {
    return u && v && validateSurfaceSpec(fromParts({ ...nets[netSide], u, v }));
  } catch (error) {
    if (error instanceof GeometryError) return undefined;
    throw error;
  }
}

/** One surface with both sides' changes, or else one side's whole. */
export function mergeSurface(specs: Three<SurfaceSpec>, settle: Settle): SurfaceSpec {
  const given = each(specs, partsInSpace);
  const leading = leadingSide(given, sameSurface);
  if (leading) return specs[leading];
  const noise = noiseOf(Object.values(given));
  const nets = bringTogether(given, noise, settle);
  if (!SIDES.some((side) => isRelaid(given.base, given[side], noise)))
    return fromParts(blend(nets, noise, settle));
  return carryOver(nets, noise) ?? fromParts(nets[settle("surface")]);
}
