import { createRequire } from "node:module";
import type { Point } from "@tautline/geometry";
import { Bezier } from "bezier-js";
import { CubicBezierCurve, Vector2, Vector3, Vector4 } from "three";
import { NURBSCurve } from "three/addons/curves/NURBSCurve.js";

interface VerbCurve {
  point(u: number): number[];
  length(): number;
  closestPoint(point: number[]): number[];
}

interface Verb {
  geom: {
    NurbsCurve: {
      byKnotsControlPointsWeights(degree: number, knots: number[], points: number[][]): VerbCurve;
    };
  };
}

/** verb-nurbs looks for a browser's window while it loads. */
function loadVerb(): Verb {
  Object.assign(globalThis, { window: globalThis });
  const verb: Verb = createRequire(import.meta.url)("verb-nurbs");
  Reflect.deleteProperty(globalThis, "window");
  return verb;
}

const verb = loadVerb();

/** Builds the plain curve and fills `out` with even samples, in the quickest way that the library offers. */
export type Sampler = (points: Point[], degree: number, out: Float64Array) => void;

export function clampedKnots(count: number, degree: number): number[] {
  const spans = count - degree;
  return Array.from(
    { length: count + degree + 1 },
    (_, i) => Math.min(Math.max(i - degree, 0), spans) / spans,
  );
}

export function verbCurve(points: Point[], degree: number): VerbCurve {
  const inSpace = points.map(([x, y]) => [x, y, 0]);
  return verb.geom.NurbsCurve.byKnotsControlPointsWeights(
    degree,
    clampedKnots(points.length, degree),
    inSpace,
  );
}

// Each has a loop of its own: a shared one would be compiled for none of them.
export const SAMPLERS = {
  "three.js NURBSCurve"(points, degree, out) {
    const net = points.map(([x, y]) => new Vector4(x, y, 0, 1));
    const curve = new NURBSCurve(degree, clampedKnots(points.length, degree), net);
    const point = new Vector3();
    for (let at = 0; at < out.length; at += 2) {
      curve.getPoint(at / (out.length - 2), point);
      out[at] = point.x;
      out[at + 1] = point.y;
    }
  },
  "three.js CubicBezierCurve"(points, _degree, out) {
    const [a, b, c, d] = points.map(([x, y]) => new Vector2(x, y));
    const curve = new CubicBezierCurve(a, b, c, d);
    const point = new Vector2();
    for (let at = 0; at < out.length; at += 2) {
      curve.getPoint(at / (out.length - 2), point);
      out[at] = point.x;
      out[at + 1] = point.y;
    }
  },
  "verb-nurbs"(points, degree, out) {
    const curve = verbCurve(points, degree);
    for (let at = 0; at < out.length; at += 2) {
      const point = curve.point(at / (out.length - 2));
      out[at] = point[0];
      out[at + 1] = point[1];
    }
  },
  "bezier-js"(points, _degree, out) {
    const curve = new Bezier(points.map(([x, y]) => ({ x, y })));
    for (let at = 0; at < out.length; at += 2) {
      const point = curve.get(at / (out.length - 2));
      out[at] = point.x;
      out[at + 1] = point.y;
    }
  },
} satisfies Record<string, Sampler>;
