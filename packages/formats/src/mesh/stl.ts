import { strToU8 } from "fflate";
import { FormatError } from "../format-error.ts";
import { counted } from "../notes.ts";
import type { Writer } from "../writing/writer.ts";
import { toScene } from "./scene.ts";
import { areaVector, cornersAt } from "./triangles.ts";

const BYTES = { header: 80, count: 4, triangle: 50 };
const MOST_TRIANGLES = 4_000_000;

/** Binary STL, which has no names, colours or lines. */
export const writeStl: Writer = (design, context) => {
  const { notes } = context;
  const shapes = design.shapes.filter(({ surface }) => surface);
  const { parts, deviation } = toScene({ ...design, shapes }, context, { limit: MOST_TRIANGLES });
  if (parts.length === 0) {
    throw new FormatError(
      "STL holds only surfaces, and there is none to export. Revolve, extrude or loft a curve first, or choose OBJ or glTF, which hold curves too.",
    );
  }
  const others = design.shapes.length - shapes.length;
  if (others > 0) notes.skip("shape that is no surface", "shapes that are no surfaces", others);
  notes.assume(`STL records no units or axes: the numbers are in ${design.units}, and y is up.`);
  const open = parts.filter(({ closed }) => !closed).length;
  if (open > 0) notes.assume(`The file has ${counted(open, "open surface")}, with no thickness to print.`);

  const count = parts.reduce((sum, { indices }) => sum + indices.length / 3, 0);
  const bytes = new Uint8Array(BYTES.header + BYTES.count + BYTES.triangle * count);
  // Not the title: a header that starts with "solid" is taken for text, and "COLOR=" for a colour.
  bytes.set(strToU8(`Tautline, in ${design.units}, y up`.padEnd(BYTES.header)));
  const view = new DataView(bytes.buffer);
  view.setUint32(BYTES.header, count, true);
  let offset = BYTES.header + BYTES.count;
  for (const { positions, indices: triangles } of parts) {
    for (let at = 0; at < triangles.length / 3; at++, offset += BYTES.triangle) {
      const corners = cornersAt({ positions, triangles }, at);
      const normal = areaVector(corners);
      const length = Math.hypot(...normal) || 1;
      for (let axis = 0; axis < 3; axis++) {
        view.setFloat32(offset + 4 * axis, (normal[axis] as number) / length, true);
        for (let corner = 0; corner < 3; corner++) {
          view.setFloat32(offset + 12 * (corner + 1) + 4 * axis, corners[corner]?.[axis] as number, true);
        }
      }
    }
  }
  return { bytes, deviation };
};
