import { strToU8 } from "fflate";
import { type CadUnits, toModel } from "../cad/model.ts";
import type { Writer } from "../writing/writer.ts";
import { shapeEntities } from "./entities.ts";
import { type Extents, extentsOf } from "./extents.ts";
import { group, Handles, point, section } from "./groups.ts";
import { Layers } from "./names.ts";
import { WIDEST_LINE_MM } from "./pen.ts";
import { blocks, classes, objects } from "./spaces.ts";
import { tables } from "./tables.ts";

/** AutoCAD's limit. */
const GREATEST_DEGREE = 11;
const UNIT_CODES: Readonly<Record<CadUnits, number>> = { in: 1, ft: 2, mm: 4, cm: 5, m: 6 };

/** DXF 2013, in UTF-8. We write the groups ourselves, to answer for every handle, digit and escaped name. */
export const writeDxf: Writer = (design, context) => {
  const { units, scale, shapes, deviation } = toModel(design, context, GREATEST_DEGREE);
  const tooWide = shapes.filter(({ lineWidth = 0 }) => lineWidth > WIDEST_LINE_MM).length;
  if (tooWide > 0) context.notes.change(sayNarrowed, tooWide);

  const extents = extentsOf(design, scale);
  const handles = new Handles();
  const layers = new Layers();
  const entities = shapes.map((shape, index) => shapeEntities(shape, index + 1, layers, handles));
  const body = [
    section("CLASSES", classes()),
    section("TABLES", tables(layers.list(), extents, handles)),
    section("BLOCKS", blocks(handles)),
    section("ENTITIES", entities.join("")),
    section("OBJECTS", objects(extents)),
    group(0, "EOF"),
  ].join("");
  return { bytes: strToU8(section("HEADER", header(units, extents, handles.take())) + body), deviation };
};

function sayNarrowed(count: number): string {
  const strokes = `${count.toLocaleString("en")} ${count === 1 ? "stroke" : "strokes"}`;
  return `Narrowed ${strokes} to ${WIDEST_LINE_MM} mm, the widest that DXF has.`;
}

function header(units: CadUnits, { min, max }: Extents, freeHandle: string): string {
  const variables = {
    $ACADVER: group(1, "AC1027"),
    $DWGCODEPAGE: group(3, "ANSI_1252"),
    $INSBASE: point(10, [0, 0, 0]),
    $EXTMIN: point(10, min),
    $EXTMAX: point(10, max),
    $HANDSEED: group(5, freeHandle),
    $MEASUREMENT: group(70, units === "in" || units === "ft" ? 0 : 1),
    $INSUNITS: group(70, UNIT_CODES[units]),
  };
  return Object.entries(variables)
    .map(([name, value]) => group(9, name) + value)
    .join("");
}
