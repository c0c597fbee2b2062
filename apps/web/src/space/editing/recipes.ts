import type { ShapeInput } from "@tautline/document";
import {
  bounds,
  type Curve,
  catenoid,
  extrude,
  helicoid,
  helix,
  hyperbolicParaboloid,
  hyperbolicSpiral,
  hyperboloid,
  loft,
  type Point,
  revolve,
  type Surface,
  sphere,
  torus,
  transform,
} from "@tautline/geometry";
import { shiftBy } from "./moving.ts";
import { extentOf, inThree } from "./net.ts";

export interface Dimension {
  readonly label: string;
  readonly value: number;
  /** Not a length, so it takes no units. */
  readonly plain?: boolean;
  /** Then the value is an index into these. */
  readonly choices?: readonly string[];
  shown?(values: Values): boolean;
}

export type Values<Name extends string = string> = Readonly<Record<Name, number>>;

/** How to make shapes from a few numbers. */
export interface Recipe {
  readonly title: string;
  readonly dimensions: Readonly<Record<string, Dimension>>;
  make(values: Values): ShapeInput[];
}

function recipe<Name extends string>(
  title: string,
  dimensions: Record<Name, Dimension>,
  make: (values: Values<Name>) => (Surface | Curve)[],
  name = title,
): Recipe {
  return {
    title,
    dimensions,
    make: (values) =>
      make(values as Values<Name>).map((made) =>
        "reach" in made ? { name, surface: made.spec } : { name, curves: [made.spec] },
      ),
  };
}

/** To two digits. */
const neat = (value: number): number => Number(value.toPrecision(2));

const length = (label: string, value: number): Dimension => ({ label, value: neat(value) });
const plain = (label: string, value: number): Dimension => ({ label, value, plain: true });

function boxOf(curves: readonly Curve[]): ReturnType<typeof extentOf> {
  return extentOf(curves.map(bounds).flatMap(({ min, max }) => [inThree(min), inThree(max)]));
}

/**
 * Where the axis most likely belongs, as a value of one coordinate: on the design's own axis if the curves stand
 * beside it, or through an end that is their nearest point, which closes the surface there, or else a little way off.
 */
function likelyAxis(curves: readonly Curve[], across: 0 | 1): number {
  const { corners, size } = boxOf(curves);
  const [least, most] = corners.map((corner) => corner[across]) as [number, number];
  const slack = 1e-9 * size;
  if ((least >= -slack && least <= size) || (most <= slack && most >= -size)) return 0;
  const ends = curves
    .filter(({ spec }) => !("closed" in spec && spec.closed))
    .flatMap((curve) => curve.domain.map((u) => curve.point(u)[across]));
  const step = 10 ** Math.floor(Math.log10(size / 4 || 1));
  const closing = most - least > slack ? ends.find((end) => end <= least + slack) : undefined;
  return closing ?? Number((step * Math.floor((least - size / 4) / step)).toPrecision(12));
}

export function revolving(curves: readonly Curve[]): Recipe {
  return recipe(
    "Revolve",
    {
      horizontal: { label: "Axis", value: 0, choices: ["Vertical", "Horizontal"] },
      x: { label: "At X", value: likelyAxis(curves, 0), shown: ({ horizontal }) => !horizontal },
      y: { label: "At Y", value: likelyAxis(curves, 1), shown: ({ horizontal }) => Boolean(horizontal) },
      degrees: plain("Angle", 360),
    },
    ({ horizontal, x, y, degrees }) => {
      const [origin, axis]: [Point, Point] = horizontal
        ? [
            [0, y, 0],
            [1, 0, 0],
          ]
        : [
            [x, 0, 0],
            [0, 1, 0],
          ];
      return curves.map((curve) => revolve(curve, { origin, axis, angle: (degrees / 180) * Math.PI }));
    },
    "Revolved surface",
  );
}

export function extruding(curves: readonly Curve[]): Recipe {
  return recipe(
    "Extrude",
    { depth: length("Depth", boxOf(curves).size / 2 || 1) },
    ({ depth }) => curves.map((curve) => extrude(curve, [0, 0, depth])),
    "Extruded surface",
  );
}

/** Curves that all lie in one plane of z are set apart, in the order in which they were selected. */
export function lofting(curves: readonly Curve[]): Recipe {
  const { corners, size } = boxOf(curves);
  const flat = corners[0]?.[2] === corners[1]?.[2];
  return recipe(
    "Loft",
    { spacing: length("Spacing in Z", flat ? size / (curves.length - 1) : 0) },
    ({ spacing }) => [loft(curves.map((curve, index) => transform(curve, shiftBy([0, 0, index * spacing]))))],
    "Lofted surface",
  );
}

type Figure = (center: Point, size: number) => Recipe;

/** Each is about `size` across. */
export const FIGURES = {
  sphere: (center, size) =>
    recipe("Sphere", { radius: length("Radius", size / 2) }, (values) => [sphere({ center, ...values })]),
  torus: (center, size) =>
    recipe(
      "Torus",
      { radius: length("Radius", 0.4 * size), tubeRadius: length("Tube radius", 0.15 * size) },
      (values) => [torus({ center, ...values })],
    ),
  catenoid: (center, size) =>
    recipe(
      "Catenoid",
      { radius: length("Waist radius", size / 4), height: length("Height", 0.7 * size) },
      (values) => [catenoid({ center, ...values })],
    ),
  hyperboloid: (center, size) =>
    recipe(
      "Hyperboloid",
      {
        a: length("Waist radius", size / 4),
        b: length("Semi-axis", size / 3),
        height: length("Height", size),
      },
      ({ a, b, height }) => {
        const end = Math.asinh(height / 2 / (b || 1));
        return [hyperboloid({ center, a, b, start: -end, end })];
      },
    ),
  paraboloid: (center, size) =>
    recipe(
      "Hyperbolic paraboloid",
      { width: length("Width", size), depth: length("Depth", size), rise: length("Rise", size / 4) },
      (values) => [hyperbolicParaboloid({ center, ...values })],
    ),
  helicoid: (center, size) =>
    recipe(
      "Helicoid",
      {
        radius: length("Radius", 0.4 * size),
        innerRadius: length("Inner radius", 0),
        pitch: length("Pitch", size / 2),
        turns: plain("Turns", 2),
      },
      (values) => [helicoid({ center, ...values })],
    ),
  helix: (center, size) =>
    recipe(
      "Helix",
      { radius: length("Radius", 0.3 * size), pitch: length("Pitch", size / 4), turns: plain("Turns", 4) },
      (values) => [upright(helix(values), center)],
    ),
  spiral: (center, size) =>
    recipe(
      "Hyperbolic spiral",
      {
        a: length("Semi-axis a", size / 4),
        b: length("Semi-axis b", size / 4),
        rise: length("Rise", size / 3),
        reach: plain("Reach of t", 1.5),
      },
      ({ reach, ...values }) => [upright(hyperbolicSpiral({ ...values, start: -reach, end: reach }), center)],
    ),
} satisfies Record<string, Figure>;

/** Turns a curve that rises along z so that it rises along y, as the surfaces do. */
function upright(curve: Curve, [x, y, z = 0]: Point): Curve {
  return transform(curve, [
    [1, 0, 0, x],
    [0, 0, 1, y],
    [0, -1, 0, z],
  ]);
}
