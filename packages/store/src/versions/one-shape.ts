import { type Design, readDesign, type Shape, setUnits, type Units, writeDesign } from "@tautline/document";
import * as Y from "yjs";
import { notFound } from "../errors.ts";

/** The present design, with one shape as it is in an earlier one: changed back, brought back or gone. */
export function withShapeFrom(earlier: Design, shapeId: string, present: Design): Design {
  const index = earlier.shapes.findIndex(({ id }) => id === shapeId);
  const shape = earlier.shapes[index];
  const places = new Map(present.shapes.map(({ id }, place) => [id, place]));
  const place = places.get(shapeId);
  if (!shape && place === undefined) throw notFound("shape");

  const shapes = [...present.shapes];
  const restored = shape ? inUnits({ ...earlier, shapes: [shape] }, present.units) : [];
  if (place !== undefined) shapes.splice(place, 1, ...restored);
  else {
    // Just above the nearest shape that was under it and is still there.
    const under = earlier.shapes.slice(0, index).flatMap(({ id }) => places.get(id) ?? []);
    shapes.splice((under.at(-1) ?? -1) + 1, 0, ...restored);
  }
  return { ...present, shapes };
}

function inUnits(design: Design, units: Units): Shape[] {
  if (design.units === units) return design.shapes;
  const ydoc = new Y.Doc();
  writeDesign(ydoc, design);
  setUnits(ydoc, units, { keepSize: true });
  return readDesign(ydoc).shapes;
}
