import type { ShapeInput } from "@tautline/document";
import { createCurve, fit, line, type Point } from "@tautline/geometry";
import { COLORS, GUIDE, shape, tinted } from "./example.ts";

/** NACA 4415, as shares of the chord: the greatest camber, where it lies, and the thickness. */
const [CAMBER, CREST, THICKNESS] = [0.04, 0.4, 0.15];
/** In millimetres. */
const CHORD = 300;
const TOLERANCE = 0.01;
const SAMPLES = 240;

/** The four-digit formula, with the last coefficient that closes the trailing edge. `side` is 1 above, -1 below. */
function surface(x: number, side: number): Point {
  const half =
    5 * THICKNESS * (0.2969 * Math.sqrt(x) - 0.126 * x - 0.3516 * x ** 2 + 0.2843 * x ** 3 - 0.1036 * x ** 4);
  const bend = CAMBER / (x < CREST ? CREST : 1 - CREST) ** 2;
  const slope = Math.atan(2 * bend * (CREST - x));
  const camber = CAMBER - bend * (x - CREST) ** 2;
  return [CHORD * (x - side * half * Math.sin(slope)), CHORD * (camber + side * half * Math.cos(slope))];
}

export function drawAirfoil(): ShapeInput[] {
  // Cosine spacing crowds the points at the nose, where the outline turns fastest.
  const points = Array.from({ length: SAMPLES }, (_, index) =>
    surface((1 + Math.cos((2 * Math.PI * index) / SAMPLES)) / 2, index < SAMPLES / 2 ? 1 : -1),
  );
  // Two parabolas that meet at the crest are exactly one quadratic spline.
  const camberLine = createCurve({
    kind: "ah-spline",
    degree: 2,
    knots: [0, 0, 0, CREST, 1, 1, 1],
    points: [
      [0, 0],
      [(CHORD * CREST) / 2, CHORD * CAMBER],
      [(CHORD * (1 + CREST)) / 2, CHORD * CAMBER],
      [CHORD, 0],
    ],
  });
  return [
    shape("Chord", GUIDE, line([0, 0], [CHORD, 0])),
    shape("Camber line", { stroke: COLORS.orange }, camberLine),
    shape("NACA 4415", tinted(COLORS.blue), fit(points, TOLERANCE, { closed: true })),
  ];
}
