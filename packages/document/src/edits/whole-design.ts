import { type DesignInput, designSchema, type ShapeInput } from "../design.ts";
import { type Draft, edit, type Target } from "../draft.ts";
import { parseArgument } from "../errors.ts";
import { curvesOf, hasGeometry } from "../geometry.ts";
import { assignOrders } from "../layout/order.ts";
import { encodeProperties, encodeShape } from "../layout/shape.ts";
import { type Fields, shapesOf } from "../layout/tree.ts";
import { writeCurve } from "./curves.ts";
import { locateCurveAt, locateShape, locateSurface } from "./locate.ts";
import { newShapeId, replaceCurves } from "./shapes.ts";
import { writeSurface } from "./surfaces.ts";

/** The version of the Yjs layout, for a later one to migrate from. */
const LAYOUT_VERSION = 1;

function writeShape(draft: Draft, id: string, shape: ShapeInput, order: string): void {
  const present = draft.shape(id);
  if (
    !present ||
    present.unreadable !== undefined ||
    !hasGeometry(shape) ||
    !present.surface !== !shape.surface
  ) {
    draft.write({ path: ["shapes", id], value: encodeShape(shape, order) });
    return;
  }
  const wanted: Fields = { order, ...encodeProperties(shape) };
  for (const key of new Set([...Object.keys(locateShape(draft, id)), ...Object.keys(wanted)])) {
    if (!["curves", "surface", "placement"].includes(key))
      draft.write({ path: ["shapes", id, key], value: wanted[key] });
  }
  const curves = curvesOf(shape);
  if (present.surface && shape.surface) {
    writeSurface(draft, locateSurface(draft, id), present.surface.surface.spec, shape.surface);
  } else if (present.curves.length !== curves.length) replaceCurves(draft, id, curves);
  else
    for (const [slot, spec] of curves.entries()) writeCurve(draft, locateCurveAt(draft, id, `${slot}`), spec);
}

/**
 * Makes the document hold exactly this design. Only what differs is written, so work that arrives
 * later from someone who was offline is kept wherever the design did not change the same value.
 */
export function writeDesign(target: Target, design: DesignInput): void {
  const { units, shapes } = parseArgument(designSchema, design, "design");
  edit(target, (draft) => {
    draft.writeMeta("version", LAYOUT_VERSION);
    draft.writeMeta("units", units);
    const ids = shapes.map((shape) => shape.id ?? newShapeId());
    const kept = new Set(ids);
    for (const id of shapesOf(draft.doc).keys()) if (!kept.has(id)) draft.write({ path: ["shapes", id] });
    const orders = assignOrders(ids.map((id) => draft.read(["shapes", id, "order"])));
    for (const [index, shape] of shapes.entries()) {
      writeShape(draft, ids[index] as string, shape, orders[index] as string);
    }
  });
}
