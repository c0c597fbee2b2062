import { GeometryError, validateSpec } from "@tautline/geometry";
import type { Notes } from "../../notes.ts";
import {
  type Affine,
  compose,
  distance,
  ORIGIN,
  objectAxes,
  rotation,
  type Spline,
  UP,
  type Vector,
} from "../affine.ts";
import { type Pen, readPen } from "../appearance.ts";
import type { Names } from "../file/names.ts";
import { BrokenEntity, type DxfRecord, quote } from "../file/record.ts";
import { readArc, readCircle, readEllipse } from "./conics.ts";
import { isMesh, readLightPolyline, readLine, readPolyline } from "./polyline.ts";
import { skippedAs } from "./skipped.ts";
import { readSpline } from "./spline.ts";

export interface Drawn {
  readonly is: "drawn";
  /** Such as "Circle". */
  readonly label: string;
  readonly pen: Pen;
  readonly curves: Spline[];
  /** The shape that Tautline wrote it from. */
  readonly shape: { readonly name: string; readonly number: number | undefined } | undefined;
}

export interface Insert {
  readonly is: "insert";
  readonly position: number;
  readonly pen: Pen;
  readonly block: string;
  /** Turned and placed, but not scaled: the rows and columns lie along its axes. */
  readonly axes: Affine;
  readonly scale: Vector;
  readonly columns: { readonly count: number; readonly spacing: number };
  readonly rows: { readonly count: number; readonly spacing: number };
}

export interface Skipped {
  readonly is: "skipped";
  readonly one: string;
  readonly many: string;
}

export interface Broken {
  readonly is: "broken";
  readonly type: string;
  readonly position: number;
  readonly cause: string;
}

export type Entity = Drawn | Insert | Skipped | Broken;

type ReadCurves = (record: DxfRecord, notes: Notes, vertices: DxfRecord[]) => Spline[];

const CURVES = new Map<string, [label: string, read: ReadCurves]>([
  ["LINE", ["Line", readLine]],
  ["3DLINE", ["Line", readLine]],
  ["ARC", ["Arc", readArc]],
  ["CIRCLE", ["Circle", readCircle]],
  ["ELLIPSE", ["Ellipse", readEllipse]],
  ["LWPOLYLINE", ["Polyline", readLightPolyline]],
  ["POLYLINE", ["Polyline", readPolyline]],
  ["SPLINE", ["Spline", readSpline]],
  ["HELIX", ["Helix", readSpline]],
]);

const NO_LENGTH: Skipped = { is: "skipped", one: "entity of no length", many: "entities of no length" };
const APPLICATION = 1001;

export function readEntity(record: DxfRecord, vertices: DxfRecord[], names: Names, notes: Notes): Entity {
  const { type, position } = record;
  try {
    if (type === "INSERT") return readInsert(record, names);
    const [label, read] = CURVES.get(type) ?? [];
    if (!label || !read || isMesh(record)) return skippedAs(isMesh(record) ? "MESH" : type);
    const shape = readOwnData(record, names);
    // A helix is a spline, followed by groups that reuse its codes.
    if (type === "HELIX") record.cutAt(record.values.findIndex((value) => `${value}`.trim() === "AcDbHelix"));
    const curves = read(record, notes, vertices).filter(hasLength);
    if (curves.length === 0) return NO_LENGTH;
    for (const curve of curves) validateSpec(curve);
    if (record.optional(39)) {
      notes.change((count) => `Left out the thickness of ${count} ${count === 1 ? "entity" : "entities"}.`);
    }
    return { is: "drawn", label, pen: readPen(record, names), curves, shape };
  } catch (error) {
    if (error instanceof GeometryError) return { is: "broken", type, position, cause: error.message };
    if (!(error instanceof BrokenEntity)) throw error;
    return { is: "broken", type, position: error.position ?? position, cause: error.message };
  }
}

/** A curve that is not a number counts as having one, to be reported as broken. */
function hasLength({ points }: Spline): boolean {
  return points.some((point) => distance(point, points[0] as Vector) !== 0);
}

function readInsert(record: DxfRecord, names: Names): Insert {
  const block = names.read(record.text(2)).trim();
  const series = (countCode: number, spacingCode: number): Insert["rows"] => {
    const [count, spacing] = [record.number(countCode, 1), record.number(spacingCode, 0)];
    if (!Number.isInteger(count)) throw new BrokenEntity(`it has ${count} copies of ${quote(block)}`);
    return { count: spacing === 0 ? 1 : Math.max(1, count), spacing };
  };
  return {
    is: "insert",
    position: record.position,
    pen: readPen(record, names),
    block,
    axes: compose(
      objectAxes(record.point(210, UP)),
      rotation(record.number(50, 0), record.point(10, ORIGIN)),
    ),
    scale: [41, 42, 43].map((code) => record.number(code, 1) || 1) as Vector,
    columns: series(70, 44),
    rows: series(71, 45),
  };
}

function readOwnData({ codes, values }: DxfRecord, names: Names): Drawn["shape"] {
  const start = codes.findIndex((code, at) => code === APPLICATION && `${values[at]}`.trim() === "TAUTLINE");
  if (start < 0) return undefined;
  let name = "";
  let number: number | undefined;
  for (let at = start + 1; at < codes.length && codes[at] !== APPLICATION; at++) {
    if (codes[at] === 1000) name += values[at];
    if (codes[at] === 1071) number ??= Number(values[at]);
  }
  return { name: names.read(name), number };
}
