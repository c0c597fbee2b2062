import { describeValue, GeometryError } from "../error.ts";
import { LIMITS, SURFACE_LIMITS } from "../limits.ts";
import { brokenAlphaRule } from "../spec/alpha.ts";
import { type Fields, readInteger, readNumber, readNumbers, readWeights } from "../spec/fields.ts";
import type { Point } from "../spec/types.ts";
import { readFields } from "../surface/read.ts";
import type { TMeshSpec, TSplineSpec } from "../surface/types.ts";
import { knownLayout, type Layout, layOut } from "./layout.ts";
import { AXES, Lines, linesOf } from "./lines.ts";

const SHAPE_PARAMETERS = ["alpha", "beta"] as const;

/** A checked copy of a T-spline's fields, with no defaults added. Its mesh is frozen, and may be shared. */
export function readTSpline(value: Fields | TSplineSpec): TSplineSpec {
  const fields = readFields("spec", value, "a mesh and points");
  const given = readList("points", fields.points, 4, SURFACE_LIMITS.points);
  const { mesh, profiles } = readLayout(fields.mesh);
  if (given.length !== mesh.vertices.length) {
    const rule = `must number ${mesh.vertices.length} (one for each vertex)`;
    throw new GeometryError("points", `${rule}, got ${given.length}`);
  }
  const spec: TSplineSpec = { kind: "t-spline", mesh, points: Array.from(given, readPoint) };
  for (const axis of AXES) {
    const field = SHAPE_PARAMETERS[axis];
    if (fields[field] === undefined) continue;
    const alpha = readNumber(field, fields[field]);
    const rule = brokenAlphaRule(alpha, profiles[axis].longest);
    if (rule) throw new GeometryError(field, rule);
    spec[field] = alpha;
  }
  if (fields.weights !== undefined) spec.weights = readWeights(fields.weights, given.length);
  return spec;
}

export function readLayout(value: unknown): Layout {
  const fields = readFields("mesh", value, "u, v, vertices and edges");
  return knownLayout(fields) ?? layOut(readMesh(fields));
}

function readMesh(fields: Fields): TMeshSpec {
  const closure: Pick<TMeshSpec, "closedU" | "closedV"> = {};
  for (const field of ["closedU", "closedV"] as const) {
    const closed = fields[field];
    if (typeof closed === "boolean") closure[field] = closed;
    else if (closed !== undefined) {
      throw new GeometryError(`mesh.${field}`, `must be true or false, got ${describeValue(closed)}`);
    }
  }
  const u = readLines("mesh.u", fields.u, closure.closedU);
  const v = readLines("mesh.v", fields.v, closure.closedV);
  const vertices = readPairs(
    "mesh.vertices",
    fields.vertices,
    SURFACE_LIMITS.points,
    linesOf({ u, v, ...closure }),
  );
  const range = { first: 0, last: vertices.length - 1 };
  const edges = readPairs("mesh.edges", fields.edges, 2 * SURFACE_LIMITS.points, [range, range]);
  return { u, v, ...closure, vertices, edges };
}

function readLines(field: string, value: unknown, closed = false): number[] {
  const list = readList(field, value, closed ? 3 : 8, SURFACE_LIMITS.pointsAlong + (closed ? 1 : 4));
  const values = readNumbers(field, list, list.length, "one for each line");
  const least = 1 / LIMITS.magnitude;
  for (let i = 1; i < values.length; i++) {
    const step = values[i] - values[i - 1];
    if (step === 0 || step >= least) continue;
    const rule = `must repeat the line before it or exceed it by ${least} or more`;
    throw new GeometryError(`${field}[${i}]`, `${rule}, got ${values[i]} after ${values[i - 1]}`);
  }
  const lines = new Lines(values, closed);
  if (lines.starts.length === 0) throw new GeometryError(field, "must span a domain that is not empty");
  for (let i = 0; i < lines.count - (closed ? 0 : 4); i++) {
    if (lines.distance(i, i + 4) > 0) continue;
    throw new GeometryError(
      field,
      `must hold a parameter at most 4 times, but ${values[i]} stands more often`,
    );
  }
  return values;
}

function readPairs(
  field: string,
  value: unknown,
  most: number,
  ranges: readonly { first: number; last: number }[],
): [number, number][] {
  return Array.from(readList(field, value, 4, most), (pair, i) => {
    if (!Array.isArray(pair) || pair.length !== 2) {
      throw new GeometryError(`${field}[${i}]`, `must be a pair of indices, got ${describeValue(pair)}`);
    }
    const read = (at: number): number =>
      readInteger(`${field}[${i}][${at}]`, pair[at], ranges[at].first, ranges[at].last);
    return [read(0), read(1)];
  });
}

function readPoint(point: unknown, i: number): Point {
  if (!Array.isArray(point) || (point.length !== 2 && point.length !== 3)) {
    throw new GeometryError(`points[${i}]`, `must be [x, y] or [x, y, z], got ${describeValue(point)}`);
  }
  return readNumbers(`points[${i}]`, point, point.length, "its coordinates") as Point;
}

function readList(field: string, value: unknown, least: number, most: number): unknown[] {
  if (Array.isArray(value) && value.length >= least && value.length <= most) return value;
  throw new GeometryError(field, `must be an array of ${least} to ${most}, got ${describeValue(value)}`);
}
