import * as geometry from "@tautline/geometry";
import * as document from "../index.ts";
import { sheet } from "./surfaces.ts";

const randomPoint = (random, dimension = 2) =>
  Array.from({ length: dimension }, () => random.between(-100, 100));

export function randomSpec(random) {
  const dimension = random.pick([2, 2, 3]);
  const points = (count) => Array.from({ length: count }, () => randomPoint(random, dimension));
  const alpha = random.pick([-3, 0, 2, 60]);
  return random.pick([
    () => ({ kind: "ah-bezier", points: points(2 + random.index(4)), alpha }),
    () => ({ kind: "hyperbolic-bezier", points: points(5), alpha: Math.abs(alpha) }),
    () => ({ kind: "quasi-bezier", points: points(4), matrix: geometry.neutralMatrix(5, 3) }),
    () => ({ kind: "ah-spline", degree: 3, points: points(4 + random.index(3)), alpha }),
    () => ({ kind: "ah-spline", degree: 2, points: points(4), alpha: [-50, 9, 1, -3, 2000, 0] }),
    () => ({ kind: "ah-spline", degree: 3, points: points(5), closed: true, weights: [1, 2, 3, 2, 1] }),
  ])();
}

export function randomSurface(random) {
  const alpha = () => random.pick([-2, 0, 2, 30]);
  const cubic = () => sheet(4, 5, { alpha: alpha() }, { alpha: alpha() });
  const anyKinds = () => {
    const [{ points: rows, ...u }, { points: columns, ...v }] = [randomSpec(random), randomSpec(random)];
    const dimension = random.pick([2, 3, 3]);
    return {
      kind: "tensor",
      u,
      v,
      points: rows.map(() => columns.map(() => randomPoint(random, dimension))),
    };
  };
  return random.pick([cubic, anyKinds, () => geometry.toTSpline(geometry.createSurface(cubic())).spec])();
}

export const randomGeometry = (random) =>
  random.chance(0.35) ? { surface: randomSurface(random) } : { curves: [randomSpec(random)] };

function changeSurface(random, surface) {
  const { spec } = surface;
  const direction = random.pick(["u", "v"]);
  if (random.chance(0.3)) {
    return geometry.withNet(spec, {
      weights: geometry.surfaceNet(spec).points.map(() => random.pick([1, 1, 1, 4])),
    });
  }
  if (spec.kind === "t-spline")
    return { ...spec, [direction === "u" ? "alpha" : "beta"]: random.between(-3, 40) };
  const basis = spec[direction];
  const points = direction === "u" ? spec.points.map(([first]) => first) : spec.points[0];
  const change = basis.matrix
    ? { matrix: geometry.setMatrixParameter(basis.matrix, 0, random.between(0, 1)) }
    : { alpha: randomAlpha({ random, curve: { spec: { ...basis, points } } }) };
  return { ...spec, [direction]: { ...basis, ...change } };
}

function rewriteSurface(random, surface) {
  const direction = random.pick(["u", "v"]);
  const within = (along) => random.between(...surface.domain[along]);
  const refine = () => geometry.refineLocally(surface, within("u"), within("v"), direction);
  const rewrites =
    surface.spec.kind === "t-spline"
      ? [refine, refine, () => geometry.tSplineToTensor(surface)]
      : [
          () => geometry.insertSurfaceKnot(surface, direction, within(direction)),
          () => geometry.elevateSurface(surface, direction),
          () => geometry.reverseSurface(surface, direction),
          () => geometry.splitSurface(surface, direction, within(direction))[0],
          () => geometry.toTSpline(surface),
        ];
  return random.pick(rewrites)().spec;
}

function randomAlpha({ random, curve: { spec } }) {
  const [least, most] = geometry.alphaRange(spec);
  const one = () => random.pick([least, 0, most, random.between(least, most / 100)]);
  if (spec.kind !== "ah-spline" || random.chance(0.4)) return one();
  const count = spec.points.length + (spec.closed ? 0 : spec.degree);
  return Array.from({ length: count }, (_, i) => (random.chance(0.3) ? one() : (spec.alpha?.[i] ?? 0)));
}

const inside = ({ random, curve }) => random.between(...curve.domain);

/**
 * A random use of each edit, by its exported name. Each is given one shape, and its surface or one of its curves.
 * An edit that does not suit them throws, as it would for a user.
 */
const SHAPE_EDITS = {
  addShape: ({ target, random }) => document.addShape(target, randomGeometry(random)),
  deleteShapes: ({ target, ref }) => document.deleteShapes(target, [ref.shapeId]),
  renameShape: ({ target, ref, random }) =>
    document.renameShape(target, ref.shapeId, `Shape ${random.index(9)}`),
  setStyle: ({ target, ref, random }) =>
    document.setStyle(target, ref.shapeId, { fill: random.pick(["red", "#00f", undefined]) }),
  transformShapes({ target, ref, random }) {
    const [x, y] = randomPoint(random);
    const maps = [
      [1, 0, 0, 1, x, y],
      [0.6, 0.8, -0.8, 0.6, x, y],
      [-2, 0, 0, 0.1, 0, 0],
      [1, 0, 0, 0, 0, y],
    ];
    document.transformShapes(target, [ref.shapeId], random.pick(maps));
  },
  transformShapesInSpace({ target, ref, random }) {
    const [x, y, z] = randomPoint(random, 3);
    const map = random.pick([
      [1, 0, 0, x, 0, 1, 0, y, 0, 0, 1, z],
      [0.6, 0, 0.8, x, 0, 1, 0, y, -0.8, 0, 0.6, z],
      [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, -2, 0],
      [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, z],
    ]);
    document.transformShapesInSpace(
      target,
      [ref.shapeId],
      [0, 4, 8].map((at) => map.slice(at, at + 4)),
    );
  },
  reorderShapes: ({ target, ref, random, shapeIds }) =>
    document.reorderShapes(target, [ref.shapeId], random.pick([undefined, ...shapeIds])),
  setFlags: ({ target, ref, random }) =>
    document.setFlags(target, [ref.shapeId], { [random.pick(["hidden", "locked"])]: random.chance(0.5) }),
  setUnits: ({ target, random }) =>
    document.setUnits(target, random.pick(document.UNITS), { keepSize: random.chance(0.5) }),
  writeDesign: ({ target, random, versions }) => document.writeDesign(target, random.pick(versions)),
};

const CURVE_EDITS = {
  movePoints: ({ target, ref, random, pointIds, curve }) =>
    document.movePoints(target, ref, { [random.pick(pointIds)]: randomPoint(random, curve.dimension) }),
  addPoint: ({ target, ref, random, pointIds, curve }) =>
    document.addPoint(target, ref, random.index(pointIds.length + 1), randomPoint(random, curve.dimension)),
  removePoints: ({ target, ref, random, pointIds }) =>
    document.removePoints(target, ref, [random.pick(pointIds)]),
  setAlpha: (at) => document.setAlpha(at.target, at.ref, randomAlpha(at)),
  setMatrix({ target, ref, random, curve: { spec } }) {
    const matrix = spec.matrix ?? geometry.neutralMatrix(4, 3);
    document.setMatrix(target, ref, geometry.setMatrixParameter(matrix, 0, random.between(0, 1)));
  },
  updateCurve: ({ target, ref, random }) =>
    document.updateCurve(target, ref, (spec) => ({
      ...spec,
      weights: spec.points.map(() => random.pick([1, 1, 4])),
    })),
  replaceCurve(at) {
    const rewrite = at.random.pick([
      geometry.elevate,
      geometry.reverse,
      (curve) => geometry.insertKnot(curve, inside(at)),
    ]);
    document.replaceCurve(at.target, at.ref, rewrite(at.curve).spec);
  },
  replaceCurves: (at) =>
    document.replaceCurves(
      at.target,
      at.ref.shapeId,
      geometry.split(at.curve, inside(at)).map(({ spec }) => spec),
    ),
};

const SURFACE_EDITS = {
  moveSurfacePoints({ target, ref, random, surface }) {
    const index = random.index(geometry.surfaceNet(surface.spec).points.length);
    document.moveSurfacePoints(target, ref, new Map([[index, randomPoint(random, 3)]]));
  },
  updateSurface: ({ target, ref, random, surface }) =>
    document.updateSurface(target, ref, () => changeSurface(random, surface)),
  replaceSurface: ({ target, ref, random, surface }) =>
    document.replaceSurface(target, ref, rewriteSurface(random, surface)),
};

export const EDITS = { ...SHAPE_EDITS, ...CURVE_EDITS, ...SURFACE_EDITS };

/** Makes one of the named edits, or any that suits the shape, and returns its name. */
export function editAtRandom(shape, at, names) {
  const { random } = at;
  const own = shape?.surface ? SURFACE_EDITS : CURVE_EDITS;
  const name = shape ? random.pick(names ?? Object.keys(random.chance(0.5) ? own : SHAPE_EDITS)) : "addShape";
  const view = shape && (shape.surface ?? random.pick(shape.curves));
  EDITS[name]({ ...at, ...view, ref: { shapeId: shape?.id, curveId: view?.id, surfaceId: view?.id } });
  return name;
}
