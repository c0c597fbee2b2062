import { designSchema } from "@tautline/document";
import { createCurve } from "@tautline/geometry";
import { Notes } from "../../notes.ts";
import { readDxf } from "../read.ts";

/** "LINE 10=1 20=2" as the lines of a file. A word without "=" starts a record. */
export function groups(short) {
  return short
    .trim()
    .split(/[ \n]+/)
    .flatMap((word) => (word.includes("=") ? word.split("=") : ["0", word]))
    .map((line) => `${line}\n`)
    .join("");
}

export function dxf(entities, { header = "9=$INSUNITS 70=4", layers = "", blocks = "" } = {}) {
  const sections = { HEADER: header, TABLES: layers, BLOCKS: blocks, ENTITIES: entities };
  const text = Object.entries(sections).map(([name, body]) => `SECTION 2=${name} ${body} ENDSEC`);
  return groups(`${text.join(" ")} EOF`);
}

export function repeated(code, values) {
  return values.map((value) => `${code}=${value}`).join(" ");
}

export function pointGroups(code, points) {
  return points.map(([x, y]) => `${code}=${x} ${code + 10}=${y}`).join(" ");
}

/** Reads text or bytes, and checks that the result is a valid design. */
export function read(file, options = {}) {
  const notes = new Notes();
  const bytes = typeof file === "string" ? Buffer.from(file) : file;
  const design = designSchema.parse(readDxf(bytes, { title: "Test", notes, ...options }));
  const curves = design.shapes.flatMap((shape) => shape.curves.map((spec) => createCurve(spec)));
  return { ...design, curves, notes: notes.list().map(({ message }) => message) };
}
