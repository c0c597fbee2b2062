import { GeometryError } from "../error.ts";
import { knotsOf } from "../kinds/ah-spline/knots.ts";
import { elevateSpline } from "../kinds/ah-spline/operations.ts";
import type { Spline } from "../kinds/ah-spline/stretch.ts";
import { project, type Row, scaleRow, weightOf } from "../kinds/net.ts";
import { kindOf } from "../kinds/table.ts";
import type { BasisSpec } from "../spec/types.ts";
import { checkNetSize, combinedWeights } from "../surface/read.ts";
import type { Direction, Point3, Surface } from "../surface/types.ts";
import { createTSpline } from "./create.ts";
import { Lattice } from "./lattice.ts";
import { Lines } from "./lines.ts";

/** The same surface as a T-spline with no T-junction yet. A tensor's point [i][j] is `i * countV + j`, once cubic. */
export function toTSpline(surface: Surface): Surface {
  const { spec } = surface;
  if (spec.kind === "t-spline") return surface;
  const weights = combinedWeights(spec);
  const rational = weights !== undefined;
  const given = spec.points.map((row, i) =>
    row.map(([x, y, z = 0], j) => (weights ? scaleRow([x, y, z, 1], weights[i][j]) : [x, y, z])),
  );
  const u = makeCubic("u", spec.u, given, rational);
  const v = makeCubic("v", spec.v, u.turned, rational);
  checkNetSize(v.turned.length, v.turned[0].length, "but as a cubic this surface needs");
  const lattice = fullLattice(u.lines, v.lines);
  const rows = v.turned.flat();
  return createTSpline({
    kind: "t-spline",
    alpha: u.alpha,
    beta: v.alpha,
    mesh: {
      u: [...u.lines.values],
      v: [...v.lines.values],
      ...(u.lines.closed && { closedU: true }),
      ...(v.lines.closed && { closedV: true }),
      vertices: lattice.vertices.map(([i, j]) => [i, j]),
      edges: lattice.edges(),
    },
    points: (rational ? rows.map(project) : rows) as Point3[],
    ...(rational && { weights: rows.map(weightOf) }),
  });
}

/** The line on which a cubic spline's control point stands: that of its middle knot. */
export function lineOfPoint(lines: Lines, index: number): number {
  return lines.closed ? lines.wrap(index - 1) : index + 2;
}

function fullLattice(u: Lines, v: Lines): Lattice {
  const lattice = new Lattice([u, v]);
  for (let i = 0; i <= u.last - u.first; i++) {
    for (let j = 0; j <= v.last - v.first; j++) lattice.addVertex([lineOfPoint(u, i), lineOfPoint(v, j)]);
  }
  for (let i = u.first; i <= u.last; i++) lattice.addEdge([i, v.first], 1, v.last + Number(v.closed));
  for (let j = v.first; j <= v.last; j++) lattice.addEdge([u.first, j], 0, u.last + Number(u.closed));
  return lattice;
}

/** Makes a grid cubic along its first index, and returns it transposed, ready for the other direction. */
function makeCubic(
  direction: Direction,
  basis: BasisSpec,
  grid: readonly Row[][],
  rational: boolean,
): { lines: Lines; alpha: number; turned: Row[][] } {
  const { weights: _, ...spec } = basis as BasisSpec & { weights?: number[] };
  let spline = kindOf(spec.kind).toSpline({ spec, rows: grid.map((row) => row.flat()), rational });
  if (!spline || spline.spec.degree > 3) {
    const found = spline
      ? `has degree ${spline.spec.degree}`
      : "is a hyperbolic Bézier curve of over 3 points";
    const advice = "insert a whole row instead, or make the surface from curves of degree 3 or less";
    throw new GeometryError(direction, `must be cubic or lower for a T-spline, but ${found}: ${advice}`);
  }
  while (spline.spec.degree < 3) spline = elevateSpline(spline);
  const { rows } = spline;
  const lines = new Lines(knotsOf(spline.spec, rows.length), spline.spec.closed);
  const size = grid[0][0].length;
  const turned = grid[0].map((_, j) => rows.map((row) => row.slice(j * size, (j + 1) * size)));
  return { lines, alpha: onlyAlpha(direction, spline, lines), turned };
}

function onlyAlpha(direction: Direction, { spec: { alpha = 0 } }: Spline, { values }: Lines): number {
  if (typeof alpha === "number") return alpha;
  const [first, ...others] = alpha.filter((_, i) => values[i] < values[i + 1]);
  const other = others.find((each) => Math.abs(each - first) > 4 * Number.EPSILON * Math.abs(first));
  if (other === undefined) return first;
  const advice = "give all its intervals the same one, or insert a whole row instead";
  throw new GeometryError(
    `${direction}.alpha`,
    `must be one number for a T-spline, but has both ${first} and ${other}: ${advice}`,
  );
}
