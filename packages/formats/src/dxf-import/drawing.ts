import { FormatError } from "../format-error.ts";
import { FILE_LIMITS } from "../limits.ts";
import type { Notes } from "../notes.ts";
import { ORIGIN, type Vector } from "./affine.ts";
import { type Layer, readLayer } from "./appearance.ts";
import { type Entity, readEntity } from "./entities/entity.ts";
import type { DxfFile } from "./file/open.ts";
import type { DxfRecord } from "./file/record.ts";

export interface Block {
  readonly base: Vector;
  readonly entities: Entity[];
  /** Its content is in another file. */
  readonly isExternal: boolean;
}

/** Layers and blocks are by their names in capitals, as case makes no difference to them. */
export interface Drawing {
  readonly header: Map<string, string | number>;
  readonly layers: Map<string, Layer>;
  readonly blocks: Map<string, Block>;
  readonly model: Block;
}

const EXTERNAL = 4;
const WITH_ENTITIES = ["", "ENTITIES", "BLOCKS"];

export function tooMany(what: string, limit: number, line?: number): FormatError {
  return new FormatError(
    `The drawing has more than the limit of ${limit.toLocaleString("en")} ${what}. Save a part of it as DXF.`,
    line,
  );
}

export function readDrawing(file: DxfFile, notes: Notes): Drawing {
  const { names } = file;
  const model: Block = { base: ORIGIN, entities: [], isExternal: false };
  const drawing: Drawing = { header: new Map(), layers: new Map(), blocks: new Map(), model };
  const lineOf = (record: DxfRecord): number | undefined => (file.isBinary ? undefined : record.position);
  /** The one that was opened and is not yet closed. Entities outside any are drawn too. */
  let section = "";
  let hasEntities = false;
  let target: Block | "paper" = model;
  let count = 0;
  let last: DxfRecord | undefined;

  for (const [record, vertices] of withVertices(file.records)) {
    const { type } = record;
    last = record;
    if (type === "SECTION" || type === "") {
      const name = record.text(2).trim().toUpperCase();
      section = type === "" && name === "ENTITIES" ? "" : name;
      hasEntities ||= name === "ENTITIES";
      target = model;
      readHeader(record, drawing, file);
    } else if (type === "ENDSEC" || type === "EOF") {
      section = "";
    } else if (!WITH_ENTITIES.includes(section)) {
      if (type !== "LAYER") continue;
      const layer = readLayer(record, names);
      drawing.layers.set(layer.name.toUpperCase(), layer);
    } else if (type === "BLOCK") {
      target = openBlock(record, names.read(record.text(2)).trim().toUpperCase(), drawing);
    } else if (type === "ENDBLK") {
      target = model;
    } else if (target === "paper" || (target === model && record.optional(67) === 1)) {
      // Every layout has a viewport, though nobody drew it.
      if (type !== "VIEWPORT") notes.skip("entity in paper space", "entities in paper space");
    } else if (type !== "ATTDEF" || target === model || isConstant(record)) {
      if (++count > FILE_LIMITS.elements) throw tooMany("entities", FILE_LIMITS.elements, lineOf(record));
      target.entities.push(readEntity(record, vertices, names, notes));
    }
  }
  if (last?.type === "" && section === "") throw new FormatError("The file is empty, or is not a DXF file.");
  if (last && section !== "" && (!hasEntities || WITH_ENTITIES.includes(section))) {
    const cause = "The file is cut short: its last section has no end. Save the drawing as DXF again.";
    throw new FormatError(cause, lineOf(last));
  }
  return drawing;
}

/** Any other attribute definition in a block is not drawn: each INSERT brings an ATTRIB in its place. */
function isConstant(definition: DxfRecord): boolean {
  return ((definition.optional(70) ?? 0) & 2) !== 0;
}

function* withVertices(records: Iterable<DxfRecord>): Generator<[DxfRecord, DxfRecord[]]> {
  let polyline: [DxfRecord, DxfRecord[]] | undefined;
  for (const record of records) {
    if (polyline && record.type === "VERTEX") {
      if (polyline[1].push(record) > FILE_LIMITS.points) throw tooMany("points", FILE_LIMITS.points);
      continue;
    }
    if (polyline) yield polyline;
    polyline = record.type === "POLYLINE" ? [record, []] : undefined;
    if (!polyline && record.type !== "SEQEND") yield [record, []];
  }
  if (polyline) yield polyline;
}

function readHeader({ codes, values }: DxfRecord, { header }: Drawing, { names }: DxfFile): void {
  for (let at = 0; at + 1 < codes.length; at++) {
    if (codes[at] === 9) header.set(`${values[at]}`.trim().toUpperCase(), values[at + 1] as string | number);
  }
  names.version = `${header.get("$ACADVER") ?? ""}`.trim();
  names.codePage = `${header.get("$DWGCODEPAGE") ?? ""}`.trim();
}

function openBlock(record: DxfRecord, name: string, drawing: Drawing): Block | "paper" {
  if (/^[*$]MODEL_SPACE$/.test(name)) return drawing.model;
  if (/^[*$]PAPER_SPACE/.test(name)) return "paper";
  const base = [10, 20, 30].map((code) => record.optional(code) ?? 0) as Vector;
  const block = { base, entities: [], isExternal: ((record.optional(70) ?? 0) & EXTERNAL) !== 0 };
  drawing.blocks.set(name, block);
  return block;
}
