import { LIMITS } from "@tautline/document";
import { strToU8 } from "fflate";
import { type CadShape, toModel } from "../cad/model.ts";
import type { Writer } from "../writing/writer.ts";
import { Bodies } from "./bodies.ts";
import { Entities, list, type Reference, text } from "./entities.ts";
import { addAxes, addCurve, addPoint } from "./geometry.ts";
import { AP214, addPart, addSpace } from "./product.ts";
import { Styles } from "./styles.ts";

/** OpenCascade's limit. */
const GREATEST_DEGREE = 25;

/**
 * One part, with a named set of curves, solid or sheet for each shape. Only whole CAD kernels write STEP, so we
 * do it here.
 */
export const writeStep: Writer = (design, context) => {
  const curves = { ...design, shapes: design.shapes.filter(({ surface }) => !surface) };
  const { units, scale, shapes, deviation } = toModel(curves, context, GREATEST_DEGREE);
  const title = Array.from(context.title).slice(0, LIMITS.nameLength).join("");
  const entities = new Entities();
  const styles = new Styles(entities, units);
  const space = addSpace(entities, units);
  const axes = addAxes(entities);
  const bodies = new Bodies(entities, styles, scale);
  for (const shape of design.shapes) if (shape.surface) bodies.add(shape, shape.surface, context);

  // Each kind of item needs a representation of its own, which may not be empty.
  const represent = (type: string, items: Reference[]): Reference =>
    entities.add(type, text(title), list([axes].concat(items)), space);
  const kinds = Object.entries({
    ADVANCED_BREP_SHAPE_REPRESENTATION: bodies.solids,
    MANIFOLD_SURFACE_SHAPE_REPRESENTATION: bodies.sheets,
    GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION: shapes.map((shape) =>
      addShape(entities, styles, shape),
    ),
  }).flatMap(([type, items]) => (items.length > 0 ? [represent(type, items)] : []));
  const whole = (kinds.length === 1 && kinds.pop()) || represent("SHAPE_REPRESENTATION", []);
  for (const kind of kinds)
    entities.add("SHAPE_REPRESENTATION_RELATIONSHIP", text(""), text(""), whole, kind);
  addPart(entities, title, whole);
  styles.finish(space);
  return { bytes: strToU8(entities.toFile(title, AP214)), deviation: Math.max(deviation, bodies.deviation) };
};

function addShape(entities: Entities, styles: Styles, shape: CadShape): Reference {
  const curves = shape.splines.map((spline) => addCurve(entities, spline, shape.name));
  for (const curve of curves) styles.paint(curve, shape);
  const dots = shape.dots.map((dot) => addPoint(entities, dot, shape.name));
  return entities.add("GEOMETRIC_CURVE_SET", text(shape.name), list(curves.concat(dots)));
}
