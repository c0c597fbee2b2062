import { createCurve } from "../curve/create.ts";
import type { Curve } from "../curve/curve.ts";
import { GeometryError } from "../error.ts";
import { add, distance, dot, lerp, norm, scale, subtract } from "../numeric/vector.ts";
import { readNumber } from "../spec/fields.ts";
import type { Point } from "../spec/types.ts";
import { type Placement, readNonZero, readPlacement, readPositive, readShapePoint } from "./read.ts";
import { divideSweep } from "./turning.ts";

export interface CircleOptions extends Placement {
  radius: number;
}

export interface EllipseOptions extends Placement {
  radiusX: number;
  radiusY: number;
}

/** Radians, as the `t` of `(radiusX cos t, radiusY sin t)`. A positive sweep turns from x toward y. */
export interface ArcAngles {
  start?: number;
  sweep: number;
}

/** A closed spline on the four corners of the ellipse's box. It starts at `t = 0`, and `t = u·π/2`. */
export function ellipse(options: EllipseOptions): Curve {
  const [x, y] = [readPositive("radiusX", options.radiusX), readPositive("radiusY", options.radiusY)];
  const corners: Point[] = [
    [x, -y],
    [x, y],
    [-x, y],
    [-x, -y],
  ];
  const points = corners.map(readPlacement(options));
  return createCurve({ kind: "ah-spline", degree: 2, closed: true, alpha: -Math.PI / 2, points });
}

/** A closed spline on four points, run at constant speed. */
export function circle(options: CircleOptions): Curve {
  return ellipse(withEqualRadii(options));
}

/** An open quadratic spline of any sweep but 0, with the angle even in its parameter. */
export function ellipseArc(options: EllipseOptions & ArcAngles): Curve {
  const [x, y] = [readPositive("radiusX", options.radiusX), readPositive("radiusY", options.radiusY)];
  const start = readNumber("start", options.start ?? 0);
  const place = readPlacement(options);
  return arcSpline(readNonZero("sweep", options.sweep), (angle, excess) =>
    place(scale([x * Math.cos(start + angle), y * Math.sin(start + angle)], 1 + excess)),
  );
}

/** An open quadratic spline of any sweep but 0, run at constant speed. */
export function circleArc(options: CircleOptions & ArcAngles): Curve {
  return ellipseArc(withEqualRadii(options));
}

/** The circular arc from `from` by way of `through` to `to`, in the plane or in space. Throws if they are in line. */
export function arcThrough(from: Point, through: Point, to: Point): Curve {
  const a = readShapePoint("from", from);
  const [b, c] = [readShapePoint("through", through, a), readShapePoint("to", to, a)];
  const along = scale(subtract(c, a), 1 / distance(a, c));
  const across = (v: Point): Point => subtract(v, scale(along, dot(v, along)));
  // The second pass removes what rounding left along the chord, which matters on a nearly flat arc.
  const bulge = across(across(subtract(b, a)));
  const height = norm(bulge);
  if (!(height > 4 * Number.EPSILON * distance(a, b))) {
    throw new GeometryError("through", "must not lie in line with from and to, and all three must differ");
  }
  const radius = (distance(a, b) * distance(b, c)) / (2 * height);
  const half = Math.atan2(height * distance(a, c), dot(subtract(b, a), subtract(c, b)));
  // Measured from the chord, as a flat arc's centre is too far away to keep any digits.
  return arcSpline(2 * half, (angle, excess) => {
    if (angle === 0) return a;
    if (angle === 2 * half) return c;
    const run = (1 + excess) * Math.sin(angle - half);
    const rise = excess * Math.cos(angle - half) + 2 * Math.sin(angle / 2) * Math.sin(half - angle / 2);
    return add(lerp(a, c, 0.5), add(scale(along, radius * run), scale(bulge, (radius * rise) / height)));
  });
}

function withEqualRadii<Options extends CircleOptions>(options: Options): Options & EllipseOptions {
  const radius = readPositive("radius", options.radius);
  return { ...options, radiusX: radius, radiusY: radius };
}

/** The inner control points are where tangents meet: `at` an angle, and `1 + excess` radii from the centre. */
function arcSpline(sweep: number, at: (angle: number, excess: number) => Point): Curve {
  const { pieces, step } = divideSweep("sweep", sweep);
  const excess = (2 * Math.sin(step / 4) ** 2) / Math.cos(step / 2);
  const corners = Array.from({ length: pieces }, (_, i) => at((i + 0.5) * step, excess));
  const points = [at(0, 0), ...corners, at(sweep, 0)];
  return createCurve({ kind: "ah-spline", degree: 2, alpha: -Math.abs(step), points });
}
