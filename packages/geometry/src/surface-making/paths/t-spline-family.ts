import { intervalAt } from "../../basis/basis.ts";
import { alphaAt, SLACKEST, TAUTEST, tensionOf } from "../../paths/alpha/tension.ts";
import type { Point3, TSplineSpec } from "../../surface/types.ts";
import type { Profiles } from "../../t-spline/profiles.ts";
import { readLayout } from "../../t-spline/read.ts";
import { type Dial, type Setting, tensionDial } from "./dial.ts";
import { type Jet, JetSum, type Pair, type SurfaceFamily } from "./family.ts";

export function tSplineFamily(spec: TSplineSpec): SurfaceFamily {
  const layout = readLayout(spec.mesh);
  const [alongU, alongV] = layout.profiles;
  const dials = [dialOf(alongU, spec.alpha), dialOf(alongV, spec.beta)] as const;
  return {
    dials,
    closed: [alongU.lines.closed, alongV.lines.closed],
    spec: ([u, v]) => ({ ...spec, alpha: dials[0].value(u), beta: dials[1].value(v) }),
    member(settings: Pair<Setting>, origin: Point3): (u: number, v: number) => Jet {
      const [alpha, beta] = dials.map((dial, side) => dial.value(settings[side]));
      return (u, v) => {
        const [a, b] = [piecesAt(alongU, alpha, u), piecesAt(alongV, beta, v)];
        const { piecesU, terms } = layout.patch(a.span, b.span);
        const sum = new JetSum(origin);
        for (let term = 0; term < terms.length; term += 3) {
          const vertex = terms[term + 1];
          const [[valueU, rateU], [valueV, rateV]] = [a.jet(piecesU[terms[term]]), b.jet(terms[term + 2])];
          const weight = spec.weights?.[vertex] ?? 1;
          sum.add(
            spec.points[vertex],
            weight * valueU * valueV,
            weight * rateU * valueV,
            weight * valueU * rateV,
          );
        }
        return sum.jet();
      };
    },
  };
}

function dialOf({ longest }: Profiles, alpha = 0): Dial<number> {
  const present = tensionOf(alpha * longest);
  const range = { present: [present], low: SLACKEST, high: TAUTEST };
  return tensionDial(range, ([tension]) => (tension === present ? alpha : alphaAt(tension, longest)));
}

/** The span at a parameter, and the value and derivative there of whichever of its pieces are asked for. */
function piecesAt(
  profiles: Profiles,
  alpha: number,
  at: number,
): { span: number; jet(piece: number): number[] } {
  const { breaks } = profiles.lines;
  const span = intervalAt(breaks, at);
  const pieces = profiles.piecesOn(span);
  const known: number[][] = [];
  const jet = (piece: number): number[] => {
    known[piece] ??= [0, 1].map((order) => pieces[piece].value(alpha, at - breaks[span], order));
    return known[piece];
  };
  return { span, jet };
}
