import { quote } from "../file/record.ts";
import type { Skipped } from "./entity.ts";

const KINDS: readonly [one: string, many: string, types: string][] = [
  ["text", "texts", "TEXT MTEXT ATTRIB ATTDEF RTEXT ARCALIGNEDTEXT"],
  ["hatch", "hatches", "HATCH MPOLYGON"],
  ["image", "images", "IMAGE WIPEOUT OLEFRAME OLE2FRAME PDFUNDERLAY DWFUNDERLAY DGNUNDERLAY"],
  ["dimension", "dimensions", "DIMENSION ARC_DIMENSION LARGE_RADIAL_DIMENSION TOLERANCE"],
  ["leader", "leaders", "LEADER MLEADER MULTILEADER"],
  ["point", "points", "POINT"],
  ["mesh", "meshes", "MESH"],
  ["face", "faces", "3DFACE SOLID TRACE"],
  ["region", "regions", "REGION"],
  ["solid", "solids", "3DSOLID BODY"],
  ["surface", "surfaces", "SURFACE PLANESURFACE EXTRUDEDSURFACE LOFTEDSURFACE REVOLVEDSURFACE SWEPTSURFACE"],
  ["construction line", "construction lines", "XLINE RAY"],
  ["multiline", "multilines", "MLINE"],
  ["table", "tables", "ACAD_TABLE"],
  ["viewport", "viewports", "VIEWPORT"],
];

const BY_TYPE = new Map(
  KINDS.flatMap(([one, many, types]) =>
    types.split(" ").map((type): [string, Skipped] => [type, { is: "skipped", one, many }]),
  ),
);

export function skippedAs(type: string): Skipped {
  return (
    BY_TYPE.get(type) ?? { is: "skipped", one: `${quote(type)} entity`, many: `${quote(type)} entities` }
  );
}
