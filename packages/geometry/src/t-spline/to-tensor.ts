import type { BasisSpec } from "../spec/types.ts";
import { checkNetSize, readTensor } from "../surface/read.ts";
import { TensorSurface } from "../surface/tensor.ts";
import type { Surface } from "../surface/types.ts";
import { lineOfPoint } from "./from-tensor.ts";
import { AXES } from "./lines.ts";
import type { Profile, Profiles } from "./profiles.ts";
import { readLayout } from "./read.ts";
import { addMasses, type Mass, massOf, needsWeights, sharesOf } from "./shares.ts";

/** The same surface with every line of its mesh made whole. A tensor is returned as it is. */
export function tSplineToTensor(surface: Surface): Surface {
  const { spec } = surface;
  if (spec.kind === "tensor") return surface;
  const { lattice, profiles } = readLayout(spec.mesh);
  const { lines } = lattice;
  const [countU, countV] = lines.map(({ first, last }) => last - first + 1);
  checkNetSize(countU, countV, "but as a tensor this surface needs");
  const alphas = [spec.alpha ?? 0, spec.beta ?? 0];
  const [alongU, alongV] = AXES.map((axis) => spread(profiles[axis], alphas[axis]));
  const sums: Mass[][] = lines[0].values.map(() => []);
  spec.points.forEach((_, vertex) => {
    const { point, weight } = massOf(spec, vertex);
    for (const [i, shareU] of alongU[vertex]) {
      for (const [j, shareV] of alongV[vertex]) {
        sums[i][j] = addMasses(sums[i][j], { point, weight: weight * shareU * shareV });
      }
    }
  });
  const net = Array.from({ length: countU }, (_, i) =>
    Array.from({ length: countV }, (_, j) => sums[lineOfPoint(lines[0], i)][lineOfPoint(lines[1], j)]),
  );
  const [u, v] = lines.map(
    ({ values, closed }, axis): BasisSpec => ({
      kind: "ah-spline",
      degree: 3,
      alpha: alphas[axis],
      knots: [...values],
      ...(closed && { closed }),
    }),
  );
  return new TensorSurface(
    readTensor({
      u,
      v,
      points: net.map((row) => row.map(({ point }) => point)),
      ...(needsWeights(net.flat()) && { weights: net.map((row) => row.map(({ weight }) => weight)) }),
    }),
  );
}

type Shares = [line: number, share: number][];

/** For each vertex, its profile as shares of the functions on all the lines. */
function spread({ lines, ofVertex }: Profiles, alpha: number): Shares[] {
  const known = new Map<Profile, Shares>();
  return ofVertex.map((profile) => {
    const { knots } = profile;
    const finer = Array.from({ length: knots[4] - knots[0] + 1 }, (_, i) => knots[0] + i);
    const shares: Shares =
      known.get(profile) ??
      sharesOf(lines, alpha, knots, finer).map((share, i) => [lines.wrap(finer[i + 2]), share]);
    known.set(profile, shares);
    return shares;
  });
}
