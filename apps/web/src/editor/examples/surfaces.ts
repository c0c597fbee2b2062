import type { ShapeInput } from "@tautline/document";
import {
  catenoid,
  createCurve,
  createSurface,
  hyperbolicParaboloid,
  hyperboloid,
  line,
  type Point,
  type Point3,
  refineLocally,
  revolve,
  type Surface,
  surfaceNet,
  toTSpline,
  withNet,
} from "@tautline/geometry";
import { COLORS, shape } from "./example.ts";

function surfaceShape(name: string, color: string, { spec }: Surface): ShapeInput {
  return { name, style: { stroke: color, fill: color }, surface: spec };
}

/** From the middle of the foot to the lip. */
const PROFILE: Point[] = [
  [0, 0],
  [30, 0],
  [56, 0],
  [26, 26],
  [104, 130],
  [10, 190],
  [46, 250],
];

export function drawRevolvedVase(): ShapeInput[] {
  const profile = createCurve({ kind: "ah-spline", degree: 3, alpha: 2, points: PROFILE });
  return [surfaceShape("Vase", COLORS.blue, revolve(profile))];
}

export function drawCatenoid(): ShapeInput[] {
  return [surfaceShape("Soap film", COLORS.pink, catenoid({ radius: 40, height: 110 }))];
}

/** In metres. The posts stand at the corners, where the saddle is level with its middle. */
export function drawSaddleRoof(): ShapeInput[] {
  const [half, height] = [12, 6];
  const roof = hyperbolicParaboloid({ center: [0, height, 0], width: 2 * half, depth: 2 * half, rise: 4 });
  const posts = [-half, half].flatMap((x) => [-half, half].map((z) => line([x, 0, z], [x, height, z])));
  return [shape("Posts", { stroke: COLORS.grey }, ...posts), surfaceShape("Roof", COLORS.orange, roof)];
}

/** In metres: 120 high, with its throat at 90. */
export function drawCoolingTower(): ShapeInput[] {
  const [a, b] = [26, 58];
  const shell = hyperboloid({
    center: [0, 90, 0],
    a,
    b,
    start: Math.asinh(-90 / b),
    end: Math.asinh(30 / b),
  });
  return [surfaceShape("Shell", COLORS.grey, shell)];
}

/** A gentle sheet, refined about one place, where a peak is raised that its first net could not have made. */
export function drawRefinedSheet(): ShapeInput[] {
  const steps = [-100, -78, -33, 33, 78, 100];
  const points = steps.map((z) => steps.map((x): Point => [x, 12 * Math.sin(x / 45) * Math.cos(z / 70), z]));
  const cubic = { kind: "ah-spline", degree: 3 } as const;
  let sheet = toTSpline(createSurface({ kind: "tensor", u: cubic, v: cubic, points }));
  const cuts = [
    [1.5, 1.5, "u"],
    [1.25, 1.5, "v"],
    [1.75, 1.5, "v"],
  ] as const;
  for (const [u, v, direction] of cuts) sheet = refineLocally(sheet, u, v, direction);
  const raised = surfaceNet(sheet.spec).points.map(
    ([x, y, z]): Point3 => [x, Math.hypot(x, z) < 5 ? y + 90 : y, z],
  );
  return [surfaceShape("Sheet", COLORS.violet, createSurface(withNet(sheet.spec, { points: raised })))];
}
