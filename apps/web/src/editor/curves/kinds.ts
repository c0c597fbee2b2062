import { type CurveKind, type CurveSpec, LIMITS, neutralMatrix, type Point } from "@tautline/geometry";

interface KindInfo {
  readonly label: string;
  readonly summary: string;
  readonly mostPoints: number;
  readonly canClose: boolean;
  /** A curve of this kind on a polygon of two points or more. */
  onPolygon(points: Point[], closed: boolean): CurveSpec;
}

/** Halves the middle edge, which adds a point and leaves the polygon as it looks. */
function withMiddlePoint(points: Point[]): Point[] {
  const half = points.length >> 1;
  const [from, to] = points.slice(half - 1) as [Point, Point];
  return points.toSpliced(half, 0, from.map((value, axis) => (value + (to[axis] as number)) / 2) as Point);
}

export const KINDS: Readonly<Record<CurveKind, KindInfo>> = {
  "ah-spline": {
    label: "Spline",
    summary: "Any number of points, each with a local effect.",
    mostPoints: LIMITS.points,
    canClose: true,
    onPolygon: (points, closed) => ({
      kind: "ah-spline",
      points,
      degree: Math.min(3, points.length - 1),
      alpha: 0,
      ...(closed && { closed }),
    }),
  },
  "ah-bezier": {
    label: "Bézier",
    summary: "One smooth piece, from slack to taut.",
    mostPoints: LIMITS.degree + 1,
    canClose: false,
    onPolygon: (points) => ({ kind: "ah-bezier", points, alpha: 0 }),
  },
  "hyperbolic-bezier": {
    label: "Hyperbolic Bézier",
    summary: "An odd number of points; three make a hyperbola.",
    mostPoints: LIMITS.degree + 1,
    canClose: false,
    onPolygon: (points) => ({
      kind: "hyperbolic-bezier",
      points: points.length % 2 === 1 ? points : withMiddlePoint(points),
      alpha: 2,
    }),
  },
  "quasi-bezier": {
    label: "Quasi-Bézier",
    summary: "A matrix of shape parameters sets each point's pull.",
    mostPoints: LIMITS.degree,
    canClose: false,
    onPolygon(polygon) {
      const points = polygon.length > 2 ? polygon : withMiddlePoint(polygon);
      return { kind: "quasi-bezier", points, matrix: neutralMatrix(points.length, points.length - 1) };
    },
  },
};
