import { type CurveSpec, validateSpec } from "@tautline/geometry";
import { deepEqual } from "fast-equals";
import { type Draft, edit, type Target } from "../draft.ts";
import { EditError } from "../errors.ts";
import { encodeNet, encodeParameters, encodePoint, formOf } from "../layout/net.ts";
import type { Fields } from "../layout/tree.ts";
import { type CurveRef, type LocatedCurve, locateCurve } from "./locate.ts";

export function replaceNet(draft: Draft, { path, placement }: LocatedCurve, spec: CurveSpec): CurveRef {
  const net = encodeNet(spec, placement);
  draft.write({ path, value: net });
  return { shapeId: path[1] as string, curveId: (net.form as Fields).id as string };
}

function fitsNet({ curve: { spec: present } }: LocatedCurve, spec: CurveSpec): boolean {
  return (
    present.points.length === spec.points.length &&
    present.points[0]?.length === spec.points[0]?.length &&
    deepEqual(formOf(present), formOf(spec))
  );
}

function writeParameters({ net, pointIds, set }: LocatedCurve, spec: CurveSpec): void {
  const wanted = encodeParameters(spec, pointIds);
  const isLocal = (key: string): boolean => key.startsWith("alpha/");
  // A local alpha that equals the curve's own stays unwritten, so that two people's local changes both survive.
  if (Object.keys(wanted).some(isLocal)) wanted.alpha = net.alpha;
  for (const [prefix, implied] of [["alpha/", net.alpha ?? 0] as const, ["weight/", 1] as const]) {
    const keys = Object.keys(wanted).filter((key) => key.startsWith(prefix));
    const redundant = keys.filter((key) => !(key in net) && wanted[key] === implied);
    // One must stay for the list to read back as a list.
    for (const key of redundant.slice(redundant.length === keys.length ? 1 : 0)) delete wanted[key];
  }
  for (const key of new Set([...Object.keys(net), ...Object.keys(wanted)])) {
    if (/^(alpha|weight|matrix)\b/.test(key)) set(key, wanted[key]);
  }
}

/** Writes only what differs, or replaces the net if the form or the number of points does. */
export function writeCurve(draft: Draft, located: LocatedCurve, spec: CurveSpec): CurveRef {
  if (!fitsNet(located, spec)) return replaceNet(draft, located, spec);
  const { net, pointIds, placement, curve, set } = located;
  for (const [index, point] of spec.points.entries()) {
    if (deepEqual(point, curve.spec.points[index])) continue;
    const key = `point/${pointIds[index]}`;
    set(key, encodePoint((net[key] as Fields).order as string, point, placement));
  }
  writeParameters(located, spec);
  return { shapeId: located.path[1] as string, curveId: located.id };
}

/**
 * Changes a curve by the least writes, so that a teammate's changes to its other points and shape
 * parameters survive. Returns its reference, which is new only if the form had to change.
 */
export function updateCurve(target: Target, ref: CurveRef, change: (spec: CurveSpec) => CurveSpec): CurveRef {
  return edit(target, (draft) => {
    const located = locateCurve(draft, ref);
    return writeCurve(draft, located, validateSpec(change(located.curve.spec)));
  });
}

/** For an operation that rewrites the whole control net: of two at once, one wins, never a blend. */
export function replaceCurve(target: Target, ref: CurveRef, spec: CurveSpec): CurveRef {
  return edit(target, (draft) => replaceNet(draft, locateCurve(draft, ref), validateSpec(spec)));
}

/** One alpha for the curve or, on a spline, one for each knot interval. */
export function setAlpha(target: Target, ref: CurveRef, alpha: number | number[]): void {
  updateCurve(target, ref, (spec) => {
    if (spec.kind === "quasi-bezier") throw new EditError("A quasi-bezier curve has a matrix, not an alpha.");
    return { ...spec, alpha } as CurveSpec;
  });
}

export function setMatrix(target: Target, ref: CurveRef, matrix: number[][]): void {
  updateCurve(target, ref, (spec) => {
    if (spec.kind !== "quasi-bezier") throw new EditError(`A curve of kind ${spec.kind} has no matrix.`);
    return { ...spec, matrix };
  });
}
