import { hasFullRank } from "../../kinds/quasi-bezier/matrix.ts";
import { matrixParameters, setMatrixParameter } from "../../kinds/quasi-bezier/parameters.ts";
import { shiftFamily, singleFamily } from "../../paths/alpha/families.ts";
import { Spans } from "../../paths/alpha/spans.ts";
import { tensionGrid } from "../../paths/alpha/tension.ts";
import { sharesOf, withShares } from "../../paths/matrix/slice.ts";
import { readInteger } from "../../spec/fields.ts";
import type { BasisSpec, Point, QuasiBezierSpec } from "../../spec/types.ts";

/** Numbers that stand for one direction's shape parameters, on a scale where a step of 1 is a plain change. */
export type Setting = readonly number[];

/** One direction's shape parameters, and the `Value` that each setting gives them. */
export interface Dial<Value = unknown> {
  readonly present: Setting;
  /** The bounds of each number. */
  readonly low: number;
  readonly high: number;
  /** Settings spread over the range, from which to search again. */
  readonly spread: readonly Setting[];
  value(setting: Setting): Value;
  /** The settings along a path, and some rising places on it. `parameter` says which of a matrix's runs. */
  run(parameter: number): { stops: number[]; at(stop: number): Setting };
}

const SPREAD_TENSIONS = [-2, -0.3, 0.7, 2, 4];
/** The setting of a matrix entry of 1. */
const WHOLE_SHARE = 4;

export function tensionDial<Value>(
  range: Pick<Dial, "present" | "low" | "high">,
  value: (setting: Setting) => Value,
): Dial<Value> {
  const { present, low, high } = range;
  return {
    present,
    low,
    high,
    spread: SPREAD_TENSIONS.map((tension) => [Math.max(tension, low)]),
    value,
    run: () => ({ stops: tensionGrid(low, high), at: (stop) => [stop] }),
  };
}

/** The dial of a tensor surface's direction. Alphas for each interval move together, as on a curve. */
export function basisDial(basis: BasisSpec, count: number): Dial<BasisSpec> {
  if (basis.kind === "quasi-bezier") return matrixDial(basis);
  if ((basis.kind === "ah-spline" ? basis.degree : count - 1) === 1) return stillDial(basis);
  const spans = new Spans({ ...basis, points: new Array<Point>(count).fill([0, 0]) });
  const family = Array.isArray(basis.alpha) ? shiftFamily(spans) : singleFamily(spans);
  return tensionDial(family, (setting) => {
    const { points: _, ...changed } = family.spec(setting);
    return changed;
  });
}

export function stillDial<Value>(value: Value): Dial<Value> {
  const run: Dial["run"] = () => ({ stops: [0, 1], at: () => [] });
  return { present: [], low: 0, high: 0, spread: [[]], value: () => value, run };
}

/** A number for each entry of the free rows. Rows are scaled to sum to 1, so each has bounds of its own. */
function matrixDial(basis: BasisSpec<QuasiBezierSpec>): Dial<BasisSpec> {
  const { matrix } = basis;
  const rows = sharesOf(matrix);
  if (rows.length === 0) return stillDial(basis);
  const settingOf = (from: number[][]): Setting =>
    sharesOf(from).flatMap((row) => row.map((x) => x * WHOLE_SHARE));
  const present = settingOf(matrix);
  return {
    present,
    low: 0,
    high: WHOLE_SHARE,
    spread: [present.map(() => 1)],
    value(setting: Setting): BasisSpec {
      if (setting.every((x, i) => x === present[i])) return basis;
      // A setting may break an open rule. The present matrix keeps them all, so a little of it mends that.
      for (const part of [1e-12, 1e-9, 1e-6, 1e-3, 0.5]) {
        let next = 0;
        const shares = rows.map((row) =>
          row.map((share) => (1 - part) * setting[next++] + part * WHOLE_SHARE * share),
        );
        const changed = withShares(matrix, shares);
        if (changed[1][0] < 1 && hasFullRank(changed)) return { ...basis, matrix: changed };
      }
      return basis;
    },
    run(index: number): ReturnType<Dial["run"]> {
      const parameters = matrixParameters(matrix);
      const { min, max } = parameters[readInteger("parameter", index, 0, parameters.length - 1)];
      return { stops: [min, max], at: (value) => settingOf(setMatrixParameter(matrix, index, value)) };
    },
  };
}
