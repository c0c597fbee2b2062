import type { ShapeInput } from "@tautline/document";
import { circle, createCurve, ellipse, type Point, polyline, workedMatrix } from "@tautline/geometry";
import { COLORS, GUIDE, shape, tinted } from "./example.ts";

const FLOWERS = [
  { name: "Round flower", color: COLORS.pink, m: 0, w: 0 },
  { name: "Slender flower", color: COLORS.violet, m: 0.65, w: 0 },
  { name: "Blunt flower", color: COLORS.blue, m: 0, w: 0.45 },
];

/** Each petal's polygon is a sixth of a hexagon, so only the shape matrix tells the flowers apart. */
export function drawFlowers(): ShapeInput[] {
  return FLOWERS.flatMap(({ name, color, m, w }, place) => {
    const center: Point = [125 * (place - 1), 0];
    const corner = (index: number): Point => [
      center[0] + 60 * Math.cos((index * Math.PI) / 3),
      60 * Math.sin((index * Math.PI) / 3),
    ];
    const matrix = workedMatrix(4, 3, { m, w });
    const petals = Array.from({ length: 6 }, (_, index) =>
      createCurve({
        kind: "quasi-bezier",
        matrix,
        points: [center, corner(index), corner(index + 1), center],
      }),
    );
    return [
      shape(name, tinted(color), ...petals),
      shape(`${name}'s eye`, { stroke: "none", fill: COLORS.orange }, circle({ center, radius: 5 })),
    ];
  });
}

const VASES = [
  { name: "Slack vase", color: COLORS.teal, alpha: -3 },
  { name: "Firm vase", color: COLORS.blue, alpha: 4 },
  { name: "Taut vase", color: COLORS.orange, alpha: 24 },
];

/** The right side, from the foot to the lip. */
const VASE_SIDE: Point[] = [
  [20, 0],
  [56, 0],
  [18, 26],
  [96, 140],
  [12, 186],
  [42, 250],
];

export function drawVases(): ShapeInput[] {
  const outline = [...VASE_SIDE.map(([x, y]): Point => [-x, y]).reverse(), ...VASE_SIDE];
  return VASES.flatMap(({ name, color, alpha }, place) => {
    const middle = 200 * (place - 1);
    const points = outline.map(([x, y]): Point => [middle + x, y]);
    return [
      shape(name, tinted(color), createCurve({ kind: "ah-spline", degree: 3, alpha, points })),
      shape(
        `${name}'s lip`,
        { stroke: color, fill: color },
        ellipse({ center: [middle, 250], radiusX: 42, radiusY: 4 }),
      ),
    ];
  });
}

export function drawAlphas(): ShapeInput[] {
  const points: Point[] = [
    [-150, -70],
    [-90, 90],
    [90, 90],
    [150, -70],
  ];
  const curves = [
    { alpha: 0, stroke: COLORS.blue },
    { alpha: 2, stroke: COLORS.teal },
    { alpha: 24, stroke: COLORS.pink },
    { alpha: 60, stroke: COLORS.orange },
  ].map(({ alpha, stroke }) =>
    shape(`Alpha ${alpha}`, { stroke }, createCurve({ kind: "ah-bezier", alpha, points })),
  );
  return [shape("Polygon", GUIDE, polyline(points)), ...curves];
}

export function drawMatrixFamily(): ShapeInput[] {
  const points: Point[] = [
    [-150, 0],
    [-70, 130],
    [70, -130],
    [150, 0],
  ];
  const colors = [COLORS.orange, COLORS.pink, COLORS.violet, COLORS.blue, COLORS.teal];
  const curves = colors.map((stroke, step) => {
    const m = step / 5;
    const matrix = workedMatrix(3, 3, { m });
    return shape(`m = ${m}`, { stroke }, createCurve({ kind: "quasi-bezier", matrix, points }));
  });
  return [shape("Polygon", GUIDE, polyline(points)), ...curves];
}
