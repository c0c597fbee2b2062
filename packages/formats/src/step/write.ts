import { LIMITS } from "@tautline/document";
import { strToU8 } from "fflate";
import { type CadShape, toModel } from "../cad/model.ts";
import type { Writer } from "../writing/writer.ts";
import { Entities, list, type Reference, text } from "./entities.ts";
import { addAxes, addCurve, addPoint } from "./geometry.ts";
import { AP214, addPart, addSpace } from "./product.ts";
import { Styles } from "./styles.ts";

/** OpenCascade's limit. */
const GREATEST_DEGREE = 25;

/** One part, with a named set of curves for each shape. Only whole CAD kernels write STEP, so we do it here. */
export const writeStep: Writer = (design, context) => {
  const { units, shapes, deviation } = toModel(design, context, GREATEST_DEGREE);
  const title = Array.from(context.title).slice(0, LIMITS.nameLength).join("");
  const entities = new Entities();
  const styles = new Styles(entities, units);
  const space = addSpace(entities, units);
  const items = [addAxes(entities)].concat(shapes.map((shape) => addShape(entities, styles, shape)));
  // A wireframe may not be empty.
  const type =
    shapes.length > 0 ? "GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION" : "SHAPE_REPRESENTATION";
  addPart(entities, title, entities.add(type, text(title), list(items), space));
  styles.finish(space);
  return { bytes: strToU8(entities.toFile(title, AP214)), deviation };
};

function addShape(entities: Entities, styles: Styles, shape: CadShape): Reference {
  const curves = shape.splines.map((spline) => addCurve(entities, spline, shape.name));
  for (const curve of curves) styles.paint(curve, shape);
  const dots = shape.dots.map((dot) => addPoint(entities, dot, shape.name));
  return entities.add("GEOMETRIC_CURVE_SET", text(shape.name), list(curves.concat(dots)));
}
