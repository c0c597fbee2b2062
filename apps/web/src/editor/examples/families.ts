import type { ShapeInput } from "@tautline/document";
import {
  circle,
  createCurve,
  ellipse,
  type Point,
  polyline,
  transform,
  workedMatrix,
} from "@tautline/geometry";
import { COLORS, GUIDE, shape, tinted } from "./example.ts";

/** Rows 1 to 4 of a shape matrix of degree 8. Symmetry gives the rest. */
const FLOWERS = [
  {
    name: "Round flower",
    color: COLORS.pink,
    rows: [
      [0, 1, 0, 0, 0],
      [0, 1, 0, 0, 0],
      [0, 0.6, 0.4, 0, 0],
      [0, 0, 1, 0, 0],
    ],
  },
  {
    name: "Notched flower",
    color: COLORS.blue,
    rows: [
      [0, 1, 0, 0, 0],
      [0, 1, 0, 0, 0],
      [0, 0.8, 0.2, 0, 0],
      [0.5, 0, 0, 0, 0.5],
    ],
  },
  {
    name: "Slender flower",
    color: COLORS.violet,
    rows: [
      [0.5, 0.5, 0, 0, 0],
      [0, 0.7, 0.3, 0, 0],
      [0, 0, 1, 0, 0],
      [0, 0, 1, 0, 0],
    ],
  },
];

/** A kite, pointing up from the flower's centre. */
const PETAL: Point[] = [
  [0, 0],
  [29, 54],
  [0, 66],
  [-29, 54],
  [0, 0],
];

export function drawFlowers(): ShapeInput[] {
  return FLOWERS.flatMap(({ name, color, rows }, place) => {
    const center: Point = [112 * (place - 1), 0];
    const upper = [[1, 0, 0, 0, 0], ...rows];
    const matrix = [
      ...upper,
      ...upper
        .slice(0, -1)
        .map((row) => row.toReversed())
        .reverse(),
    ];
    const petal = createCurve({ kind: "quasi-bezier", matrix, points: PETAL });
    const petals = Array.from({ length: 6 }, (_, index) => {
      const [cos, sin] = [Math.cos((index * Math.PI) / 3), Math.sin((index * Math.PI) / 3)];
      return transform(petal, [cos, sin, -sin, cos, center[0], 0]);
    });
    return [
      shape(name, tinted(color), ...petals),
      shape(`${name}'s eye`, { stroke: "none", fill: COLORS.orange }, circle({ center, radius: 7 })),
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
    [-110, -90],
    [160, 110],
    [-160, 110],
    [110, -90],
  ];
  const colors = [COLORS.orange, COLORS.pink, COLORS.violet, COLORS.blue, COLORS.teal];
  const curves = colors.map((stroke, step) => {
    const m = step / 5;
    const matrix = workedMatrix(3, 3, { m });
    return shape(`m = ${m}`, { stroke }, createCurve({ kind: "quasi-bezier", matrix, points }));
  });
  return [shape("Polygon", GUIDE, polyline(points)), ...curves];
}
