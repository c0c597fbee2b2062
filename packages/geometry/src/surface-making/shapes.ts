import { createCurve } from "../curve/create.ts";
import type { Curve } from "../curve/curve.ts";
import { GeometryError } from "../error.ts";
import { refine } from "../operations/knots.ts";
import { type HyperbolaOptions, hyperbolicSpiral } from "../shapes/hyperbola.ts";
import { type Placement, readNonZero, readPlacement, readPositive } from "../shapes/read.ts";
import type { HelixOptions } from "../shapes/rolling.ts";
import { readNumber } from "../spec/fields.ts";
import type { BasisSpec, Point } from "../spec/types.ts";
import { createSurface } from "../surface/index.ts";
import type { Surface, TensorSpec } from "../surface/types.ts";
import { revolve } from "./revolve.ts";
import { closedTurn, FULL_TURN, openTurn } from "./turn.ts";

// Each is cubic both ways and has no weights, so that it can become a T-spline. Each has y as its axis.

export interface SphereOptions extends Placement {
  radius: number;
}

export interface TorusOptions extends Placement {
  /** From the axis to the middle of the tube. */
  radius: number;
  tubeRadius: number;
}

export interface CatenoidOptions extends Placement {
  /** At the waist, which is halfway up. */
  radius: number;
  height: number;
}

export interface HelicoidOptions extends Omit<HelixOptions, "pitch"> {
  /** The rise along y in one turn. A negative one makes it left-handed. */
  pitch: number;
  /** 0 by default. A negative one reaches across the axis. */
  innerRadius?: number;
}

export interface HyperbolicParaboloidOptions extends Placement {
  /** Along x. */
  width: number;
  /** Along z. */
  depth: number;
  /** How far it rises from the centre toward either end of x, and falls toward either end of z. */
  rise: number;
}

const CUBIC: BasisSpec = { kind: "ah-spline", degree: 3 };
const THIRDS = [0, 1 / 3, 2 / 3, 1];
const MOST_TURNS = 100;
/** Its rims are then 11,000 times as wide as its waist. */
const TALLEST_CATENOID = 20;

/** u runs from the lower pole to the upper. */
export function sphere(options: SphereOptions): Surface {
  const radius = readPositive("radius", options.radius);
  const { basis, controls } = openTurn(Math.PI);
  const points = controls.map(({ cos, sin }): Point => [radius * sin, -radius * cos]);
  return placedRound(createCurve({ ...basis, points }), options);
}

/** u runs round the tube, upward from the outer equator. */
export function torus(options: TorusOptions): Surface {
  const radius = readPositive("radius", options.radius);
  const tube = readPositive("tubeRadius", options.tubeRadius);
  if (tube >= radius)
    throw new GeometryError("tubeRadius", `must be less than radius, ${radius}, got ${tube}`);
  const { basis, controls } = closedTurn(1);
  const points = controls.map(({ cos, sin }): Point => [radius + tube * cos, tube * sin]);
  return placedRound(createCurve({ ...basis, points }), options);
}

/** The one sheet `(x² + z²)/a² - y²/b² = 1`, from y = `b sinh(start)` to `b sinh(end)`. */
export function hyperboloid(options: HyperbolaOptions): Surface {
  const { a, b, start, end } = options;
  return placedRound(spiralSeen(hyperbolicSpiral({ a, b, start, end, rise: 0 }), 1), options);
}

/** The minimal surface `√(x² + z²) = radius · cosh(y / radius)`. */
export function catenoid(options: CatenoidOptions): Surface {
  const radius = readPositive("radius", options.radius);
  const height = readPositive("height", options.height);
  if (height > TALLEST_CATENOID * radius) {
    throw new GeometryError("height", `must be at most ${TALLEST_CATENOID} times the radius, got ${height}`);
  }
  const end = height / (2 * radius);
  const spiral = hyperbolicSpiral({ a: radius, b: radius, rise: radius, start: -end, end });
  return placedRound(spiralSeen(spiral, 2), options);
}

/** The minimal surface `(r cos t, pitch·t/2π, -r sin t)` from `t = 0`. u runs outward, and the normal points up. */
export function helicoid(options: HelicoidOptions): Surface {
  const outer = readPositive("radius", options.radius);
  const inner = readNumber("innerRadius", options.innerRadius ?? 0);
  if (inner >= outer)
    throw new GeometryError("innerRadius", `must be less than radius, ${outer}, got ${inner}`);
  const rise = readNonZero("pitch", options.pitch) / FULL_TURN;
  const turns = readNonZero("turns", options.turns);
  if (Math.abs(turns) > MOST_TURNS) {
    throw new GeometryError("turns", `must be at most ${MOST_TURNS} either way, got ${turns}`);
  }
  const { basis, controls } = openTurn(turns * FULL_TURN);
  const rising = turns > 0 ? controls : controls.toReversed();
  const points = THIRDS.map((share) => inner + share * (outer - inner)).map((r) =>
    rising.map(({ angle, cos, sin }): Point => [r * cos, rise * angle, -r * sin]),
  );
  return placed({ kind: "tensor", u: CUBIC, v: basis, points }, options);
}

/** The saddle `y = rise · ((2x/width)² - (2z/depth)²)`. u runs along z and v along x, so the normal points up. */
export function hyperbolicParaboloid(options: HyperbolicParaboloidOptions): Surface {
  const [width, depth] = [readPositive("width", options.width), readPositive("depth", options.depth)];
  const rise = readNumber("rise", options.rise);
  const squares = [1, -1 / 3, -1 / 3, 1];
  const points = THIRDS.map((z, i) =>
    THIRDS.map((x, j): Point => [width * (x - 0.5), rise * (squares[j] - squares[i]), depth * (z - 0.5)]),
  );
  return placed({ kind: "tensor", u: CUBIC, v: CUBIC, points }, options);
}

/** The plane curve of a spiral's x and one other coordinate, with a control point at its middle. */
function spiralSeen(spiral: Curve, upright: 1 | 2): Curve {
  const points = spiral.spec.points.map((point): Point => [point[0], point[upright] ?? 0]);
  return refine(createCurve({ ...spiral.spec, points }));
}

function placedRound(profile: Curve, placement: Placement): Surface {
  return placed(revolve(profile).spec as TensorSpec, placement);
}

function placed(spec: TensorSpec, placement: Placement): Surface {
  const place = readPlacement(placement);
  return createSurface({ ...spec, points: spec.points.map((row) => row.map(place)) });
}
