import { type Curve, elevationSteps, evaluationSteps, GeometryError, type Point } from "@tautline/geometry";
import { parameterAt } from "./knots.ts";
import type { Cutting } from "./mathematics-state.ts";
import { stretchesOf } from "./stretches.ts";

export const MOST_POINTS_ELEVATED = 200;

export interface Cuts {
  readonly rounds: readonly (readonly Point[])[];
  /** Why there are no rounds. */
  readonly refusal?: string;
}

const latest = new WeakMap<Curve, { cutting: Cutting; cuts: Cuts }>();

export function cutsOf(curve: Curve, cutting: Cutting): Cuts {
  const known = latest.get(curve);
  const cuts = known?.cutting === cutting ? known.cuts : cut(curve, cutting);
  latest.set(curve, { cutting, cuts });
  return cuts;
}

function cut(curve: Curve, { share, finds, form }: Cutting): Cuts {
  try {
    if (finds === "point") {
      const u = parameterAt(curve, share);
      const stretch = stretchesOf(curve).findLast(({ start }) => start <= u);
      return evaluationSteps(stretch?.curve() ?? curve, u, { form });
    }
    if (curve.spec.points.length <= MOST_POINTS_ELEVATED) return elevationSteps(curve, { form });
    return { rounds: [], refusal: `Elevation is shown for up to ${MOST_POINTS_ELEVATED} control points.` };
  } catch (error) {
    if (!(error instanceof GeometryError)) throw error;
    return { rounds: [], refusal: error.message };
  }
}
