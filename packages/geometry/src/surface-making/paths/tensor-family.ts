import { intervalAt, type Span } from "../../basis/basis.ts";
import { kindOf } from "../../kinds/table.ts";
import type { BasisSpec } from "../../spec/types.ts";
import type { Point3, TensorSpec } from "../../surface/types.ts";
import { basisDial, type Dial, type Setting } from "./dial.ts";
import { type Jet, JetSum, type Pair, type SurfaceFamily } from "./family.ts";

/** The active functions at a parameter, times their direction's own weights. */
interface Active {
  indices: number[];
  values: Float64Array;
  rates: Float64Array;
}

export function tensorFamily(spec: TensorSpec): SurfaceFamily {
  const { points, weights } = spec;
  const dials = [basisDial(spec.u, points.length), basisDial(spec.v, points[0].length)] as const;
  const [alongU, alongV] = [remembered(dials[0], points.length), remembered(dials[1], points[0].length)];
  const isClosed = (basis: BasisSpec): boolean => basis.kind === "ah-spline" && basis.closed === true;
  return {
    dials,
    closed: [isClosed(spec.u), isClosed(spec.v)],
    spec: ([u, v]) => ({ ...spec, u: dials[0].value(u), v: dials[1].value(v) }),
    member(settings: Pair<Setting>, origin: Point3): (u: number, v: number) => Jet {
      const [activeU, activeV] = [alongU(settings[0]), alongV(settings[1])];
      return (u, v) => {
        const [a, b] = [activeU(u), activeV(v)];
        const sum = new JetSum(origin);
        a.indices.forEach((row, i) => {
          b.indices.forEach((column, j) => {
            const weight = weights?.[row][column] ?? 1;
            const [value, rate] = [weight * a.values[i], weight * a.rates[i]];
            sum.add(points[row][column], value * b.values[j], rate * b.values[j], value * b.rates[j]);
          });
        });
        return sum.jet();
      };
    },
  };
}

/** A search moves one direction at a time, so the other's functions are kept. */
function remembered(dial: Dial<BasisSpec>, count: number): (setting: Setting) => (at: number) => Active {
  const known = new WeakMap<Setting, (at: number) => Active>();
  return (setting) => {
    const functions = known.get(setting) ?? functionsOf(dial.value(setting), count);
    known.set(setting, functions);
    return functions;
  };
}

function functionsOf(spec: BasisSpec, count: number): (at: number) => Active {
  const basis = kindOf(spec.kind).basis(spec, count);
  const { breaks, width } = basis;
  const weights = "weights" in spec ? spec.weights : undefined;
  const spans: Span[] = [];
  // One set of arrays serves every call, as each result is used up before the next.
  const active: Active = { indices: [], values: new Float64Array(width), rates: new Float64Array(width) };
  let latest = Number.NaN;
  return (at) => {
    if (at === latest) return active;
    latest = at;
    const index = intervalAt(breaks, at);
    const t = (at - breaks[index]) / (breaks[index + 1] - breaks[index]);
    spans[index] ??= basis.span(index);
    spans[index].evaluate(t, 0, active.values);
    spans[index].evaluate(t, 1, active.rates);
    for (let i = 0; i < width; i++) {
      active.indices[i] = (basis.firstActive(index) + i) % count;
      active.values[i] *= weights?.[active.indices[i]] ?? 1;
      active.rates[i] *= weights?.[active.indices[i]] ?? 1;
    }
    return active;
  };
}
