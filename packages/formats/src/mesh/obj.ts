import { encodeUtf8 } from "lib0/string";
import type { Writer } from "../writing/writer.ts";
import { type Part, toScene } from "./scene.ts";
import { vertexAt } from "./triangles.ts";

const MOST_ELEMENTS = 2_000_000;

/** An object for each shape. Colours would need a second file. */
export const writeObj: Writer = (design, context) => {
  const { notes, title } = context;
  const { parts, deviation } = toScene(design, context, { limit: MOST_ELEMENTS });
  notes.assume(`OBJ records no units or axes: the numbers are in ${design.units}, and y is up.`);
  const colored = parts.filter(({ color }) => color).length;
  if (colored > 0) notes.skip("colour", "colours", colored);

  const lines = [`# ${plainName(title)}`, `# Tautline, in ${design.units}, y up`];
  const first = { position: 1, normal: 1 };
  const uses = new Map<string, number>();
  for (const part of parts) {
    // Some readers join objects of one name.
    const name = plainName(part.name);
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    lines.push(`o ${name}${use > 1 ? ` (${use})` : ""}`);
    addPart(lines, part, first);
    first.position += part.positions.length / 3;
    first.normal += (part.normals?.length ?? 0) / 3;
  }
  return { bytes: encodeUtf8(`${lines.join("\n")}\n`), deviation };
};

/** OBJ has no escapes. A hash starts a comment, and a backslash joins the next line on. */
function plainName(name: string): string {
  const oneLine = name.replace(/[\s\p{Cc}]+/gu, " ");
  return oneLine.replace(/[#\\]/g, "_").trim() || "Shape";
}

function addPart(lines: string[], part: Part, first: { position: number; normal: number }): void {
  const { positions, normals, indices } = part;
  // Nine digits read back as the same number in single precision.
  addVectors(lines, "v", positions, 9);
  if (normals) addVectors(lines, "vn", normals, 6);
  const [keyword, corners] = normals ? ["f", 3] : ["l", 2];
  for (let at = 0; at < indices.length; at += corners) {
    let line = keyword;
    for (const index of indices.subarray(at, at + corners)) {
      line += ` ${first.position + index}${normals ? `//${first.normal + index}` : ""}`;
    }
    lines.push(line);
  }
}

function addVectors(lines: string[], keyword: string, values: Float64Array, digits: number): void {
  for (let at = 0; at < values.length / 3; at++) {
    const printed = vertexAt(values, at).map((value) => Number(value.toPrecision(digits)));
    lines.push(`${keyword} ${printed.join(" ")}`);
  }
}
