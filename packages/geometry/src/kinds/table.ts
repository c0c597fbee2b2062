import type { CurveKind, CurveSpec } from "../spec/types.ts";
import { ahBezier } from "./ah-bezier/kind.ts";
import { ahSpline } from "./ah-spline/kind.ts";
import { hyperbolicBezier } from "./hyperbolic-bezier/kind.ts";
import type { Kind } from "./kind.ts";
import { quasiBezier } from "./quasi-bezier/kind.ts";

export const KINDS: { readonly [Name in CurveKind]: Kind<Extract<CurveSpec, { kind: Name }>> } = {
  "ah-bezier": ahBezier,
  "ah-spline": ahSpline,
  "hyperbolic-bezier": hyperbolicBezier,
  "quasi-bezier": quasiBezier,
};

export function isCurveKind(name: unknown): name is CurveKind {
  return typeof name === "string" && Object.hasOwn(KINDS, name);
}

export function kindOf(name: CurveKind): Kind {
  return KINDS[name];
}
