import type { CadShape } from "../cad/model.ts";
import { endOf, isClosed, isRational, type Spline, startOf } from "../cad/spline.ts";
import { group, groups, HANDLES, type Handles, object, point, reals } from "./groups.ts";
import { type Layers, shapeData } from "./names.ts";
import { penOf } from "./pen.ts";

interface Entity {
  readonly type: string;
  readonly subclass: string;
  readonly body: string;
}

const FLAGS = { closed: 1, rational: 4, planar: 8 };
/** Of knots, and of control points. */
const TOLERANCE = 1e-10;

export function shapeEntities(shape: CadShape, number: number, layers: Layers, handles: Handles): string {
  const pen = penOf(shape);
  const layer = layers.layerFor(shape.name, pen);
  const common =
    groups([100, "AcDbEntity"], [8, layer.name]) +
    (pen.color === layer.pen.color ? "" : pen.color) +
    (pen.weight === layer.pen.weight ? "" : pen.weight);
  const data = shapeData(shape.name, number);
  return shape.splines
    .map(curveEntity)
    .concat(shape.dots.map((dot) => ({ type: "POINT", subclass: "AcDbPoint", body: point(10, dot) })))
    .map(({ type, subclass, body }) =>
      [object(type, handles.take(), HANDLES.modelSpace), common, group(100, subclass), body, data].join(""),
    )
    .join("");
}

/** Straight lines are not written as splines, which some cutters would flatten or refuse. */
function curveEntity(spline: Spline): Entity {
  if (spline.points.length === 2) {
    return {
      type: "LINE",
      subclass: "AcDbLine",
      body: point(10, startOf(spline)) + point(11, endOf(spline)),
    };
  }
  const isLevel = spline.points.every(([, , z]) => z === startOf(spline)[2]);
  return spline.degree === 1 && isLevel
    ? { type: "LWPOLYLINE", subclass: "AcDbPolyline", body: polylineBody(spline) }
    : { type: "SPLINE", subclass: "AcDbSpline", body: splineBody(spline, isLevel) };
}

function polylineBody(spline: Spline): string {
  const closed = isClosed(spline);
  const vertices = closed ? spline.points.slice(0, -1) : spline.points;
  return (
    groups([90, vertices.length], [70, closed ? FLAGS.closed : 0]) +
    reals(38, startOf(spline)[2]) +
    vertices.map(([x, y]) => point(10, [x, y])).join("")
  );
}

/** A closed spline is clamped like any other, and never flagged periodic: its knots alone draw all of it. */
function splineBody(spline: Spline, isLevel: boolean): string {
  const { degree, knots, points, weights } = spline;
  const rational = isRational(spline);
  const flags =
    (isClosed(spline) ? FLAGS.closed : 0) | (rational ? FLAGS.rational : 0) | (isLevel ? FLAGS.planar : 0);
  return [
    isLevel ? point(210, [0, 0, 1]) : "",
    groups([70, flags], [71, degree], [72, knots.length], [73, points.length], [74, 0]),
    reals(42, TOLERANCE, TOLERANCE),
    knots.map((knot) => reals(40, knot)).join(""),
    points.map((each, at) => point(10, each) + (rational ? reals(41, weights[at] as number) : "")).join(""),
  ].join("");
}
