import { type Units, unitsSchema } from "../design.ts";
import { edit, type Target } from "../draft.ts";
import { parseArgument } from "../errors.ts";
import { toSpaceMap } from "../layout/pose.ts";
import { readShapes, readUnits } from "../read.ts";
import { unitFactor } from "../units.ts";
import { setStyle } from "./shapes.ts";
import { transformShapesInSpace } from "./transform.ts";

/** With `keepSize`, 25.4 mm becomes 1 in. Without it the numbers stay, and 25.4 mm becomes 25.4 in. */
export function setUnits(target: Target, units: Units, { keepSize = false } = {}): void {
  const valid = parseArgument(unitsSchema, units, "units");
  edit(target, (draft) => {
    const factor = unitFactor(readUnits(draft.doc), valid);
    draft.writeMeta("units", valid);
    if (!keepSize) return;
    for (const { id, style, unreadable } of readShapes(draft.doc)) {
      if (unreadable !== undefined) continue;
      transformShapesInSpace(draft, [id], toSpaceMap([factor, 0, 0, factor, 0, 0], factor));
      if (style.strokeWidth !== undefined) setStyle(draft, id, { strokeWidth: style.strokeWidth * factor });
    }
  });
}
