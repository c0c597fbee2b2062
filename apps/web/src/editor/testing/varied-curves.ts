import { circle, neutralMatrix, rectangle, setMatrixParameter } from "@tautline/geometry";

export const WAVE = [
  [0, 0],
  [60, 140],
  [170, 150],
  [240, -30],
  [330, -60],
  [400, 90],
  [480, 20],
];
export const RING = [
  [0, 0],
  [150, -60],
  [300, 10],
  [330, 160],
  [160, 240],
  [-20, 170],
];
const weights = [1, 2, 0.7, 1.5, 1, 3, 1.2];

/** Every kind, with weights, uneven knots, local alphas, closed and in 3D. */
export const VARIED = {
  spline: { kind: "ah-spline", degree: 3, points: WAVE, alpha: 2 },
  "uneven spline": {
    kind: "ah-spline",
    degree: 3,
    points: WAVE,
    weights,
    knots: [0, 0, 0, 0, 0.5, 2, 2.5, 4, 4, 4, 4],
    alpha: [0, 0, 0, 3, -1, 0, 5, 0, 0, 0],
  },
  "unclamped spline": { kind: "ah-spline", degree: 2, points: WAVE, knots: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9] },
  "spline in 3D": { kind: "ah-spline", degree: 4, points: WAVE.map(([x, y], i) => [x, y, 10 * i]) },
  "closed spline": {
    kind: "ah-spline",
    degree: 3,
    points: RING,
    closed: true,
    weights: weights.slice(1),
    knots: [0, 1, 3, 4, 4.5, 6, 7],
    alpha: [1, -1, 0, 4, 0, 2],
  },
  circle: circle({ radius: 120 }).spec,
  rectangle: rectangle({ width: 300, height: 200 }).spec,
  bezier: { kind: "ah-bezier", points: WAVE, alpha: -2, weights },
  hyperbolic: { kind: "hyperbolic-bezier", points: WAVE, alpha: 1.5 },
  quasi: {
    kind: "quasi-bezier",
    points: WAVE.slice(0, 5),
    matrix: setMatrixParameter(neutralMatrix(5, 4), 0, 0.6),
  },
};
