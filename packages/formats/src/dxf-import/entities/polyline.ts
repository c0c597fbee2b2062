import type { Notes } from "../../notes.ts";
import { distance, objectAxes, place, type Spline, UP, type Vector } from "../affine.ts";
import type { DxfRecord } from "../file/record.ts";
import { toCurves, uniformKnots, uniformSpline } from "./knotted.ts";

interface Vertex {
  readonly point: Vector;
  /** The tangent of a quarter of the angle that the way to the next vertex turns through. */
  readonly bulge: number;
}

const [CLOSED, IN_SPACE, MESH] = [1, 8, 16 | 64];
const FRAME_VERTEX = 16;
const QUADRATIC = 5;
const STRAIGHT = 1e-12;
/** A longer piece would throw its control point far out. */
const LONGEST_PIECE = (2 * Math.PI) / 3 + 1e-9;

export function readLine(record: DxfRecord): Spline[] {
  const elevation = record.number(38, 0);
  const points = [record.point(10), record.point(11)].map(([x, y, z]): Vector => [x, y, z || elevation]);
  return [{ kind: "ah-spline", degree: 1, points }];
}

export function readLightPolyline(record: DxfRecord, notes: Notes): Spline[] {
  const elevation = record.number(38, 0);
  const bulges = record.following(10, 42, 0);
  const vertices = record
    .points(10)
    .map(([x, y], at): Vertex => ({ point: [x, y, elevation], bulge: bulges[at] as number }));
  noteWidths([record], notes);
  return inPlaneOf(record, along(vertices, (record.number(70, 0) & CLOSED) !== 0));
}

export function isMesh(record: DxfRecord): boolean {
  return record.type === "POLYLINE" && ((record.optional(70) ?? 0) & MESH) !== 0;
}

export function readPolyline(record: DxfRecord, notes: Notes, all: DxfRecord[]): Spline[] {
  const flags = record.number(70, 0);
  const [isClosed, isInSpace] = [(flags & CLOSED) !== 0, (flags & IN_SPACE) !== 0];
  const elevation = isInSpace ? 0 : record.number(30, 0) || record.number(38, 0);
  // A spline-fit polyline holds both its frame and the vertices that are drawn.
  const drawn = all.filter((vertex) => (vertex.number(70, 0) & FRAME_VERTEX) === 0);
  const isFrameOnly = drawn.length === 0 && all.length > 1;
  const vertices = (isFrameOnly ? all : drawn).map((vertex): Vertex => {
    const [x, y, z] = vertex.point(10);
    return { point: [x, y, elevation || z], bulge: isInSpace ? 0 : vertex.number(42, 0) };
  });
  noteWidths([record, ...drawn], notes);
  const degree = record.number(75, 0) === QUADRATIC ? 2 : 3;
  const curves = isFrameOnly
    ? uniformSpline({ points: vertices.map(({ point }) => point) }, degree, isClosed)
    : along(vertices, isClosed);
  return isInSpace ? curves : inPlaneOf(record, curves);
}

function inPlaneOf(record: DxfRecord, curves: Spline[]): Spline[] {
  const axes = objectAxes(record.point(210, UP));
  return curves.map((curve) => place(axes, curve));
}

function noteWidths(records: DxfRecord[], notes: Notes): void {
  const isWide = ({ codes, values }: DxfRecord): boolean =>
    codes.some((code, at) => (code === 40 || code === 41 || code === 43) && Number(values[at]) > 0);
  if (!records.some(isWide)) return;
  notes.change((count) =>
    count === 1
      ? "Drew 1 wide polyline as its centre line."
      : `Drew ${count.toLocaleString("en")} wide polylines as their centre lines.`,
  );
}

function along(given: Vertex[], isClosed: boolean): Spline[] {
  const path = isClosed ? [...given, ...given.slice(0, 1)] : given;
  // Of equal vertices in a row, the last has the bulge that counts.
  const vertices = path.filter(({ point }, at) => {
    const next = path[at + 1];
    return !next || distance(point, next.point) > 0;
  });
  if (vertices.length < 2) return [];
  if (vertices.slice(0, -1).some(({ bulge }) => Math.abs(bulge) > STRAIGHT))
    return withArcs(vertices, isClosed);
  const points = vertices.map(({ point }) => point);
  return toCurves({ kind: "ah-spline", degree: 1, points, knots: uniformKnots(points.length, 1) }, isClosed);
}

/** A quadratic spline with a double knot at each vertex, and minus its angle as the alpha of each arc. */
function withArcs(vertices: Vertex[], isClosed: boolean): Spline[] {
  const points = [(vertices[0] as Vertex).point];
  const knots = [0, 0, 0];
  const alpha = [0, 0];
  let knot = 0;
  for (let at = 1; at < vertices.length; at++) {
    const { point: from, bulge } = vertices[at - 1] as Vertex;
    const to = (vertices[at] as Vertex).point;
    const sweep = Math.abs(bulge) > STRAIGHT ? 4 * Math.atan(bulge) : 0;
    const pieces = Math.max(1, Math.ceil(Math.abs(sweep) / LONGEST_PIECE));
    for (let piece = 0; piece < pieces; piece++) {
      points.push(corner(from, to, sweep, sweep / pieces, piece));
      knots.push(++knot);
      alpha.push(sweep === 0 ? 0 : -Math.abs(sweep / pieces));
    }
    points.push(to);
    knots.push(knot);
    alpha.push(0);
  }
  knots.push(knot);
  alpha.push(0);
  return toCurves({ kind: "ah-spline", degree: 2, points, knots, alpha }, isClosed);
}

/** Where the tangents at a piece's ends meet. Measured from the chord, as a flat arc's centre keeps no digits. */
function corner(from: Vector, to: Vector, sweep: number, step: number, piece: number): Vector {
  let [run, rise] = [0.5, 0];
  if (sweep !== 0) {
    const [half, turned] = [sweep / 2, piece * step];
    const toStart = Math.sin(turned / 2) / Math.sin(half);
    const onward = Math.tan(step / 2) / (2 * Math.sin(half));
    run = toStart * Math.cos(turned / 2 - half) + onward * Math.cos(turned - half);
    rise = toStart * Math.sin(turned / 2 - half) + onward * Math.sin(turned - half);
  }
  const [x, y] = [to[0] - from[0], to[1] - from[1]];
  return [from[0] + run * x - rise * y, from[1] + run * y + rise * x, (from[2] + to[2]) / 2];
}
