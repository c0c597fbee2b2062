import type { ShapeView } from "@tautline/document";
import type { EditorModel } from "../editor/model/editor-model.ts";
import { defineSlice, type Slice } from "../editor/model/slice.ts";
import { extentOf } from "./extent.ts";
import { fitted, INITIAL_ORBIT, type Orbit } from "./orbit.ts";

export const SHADINGS = ["shaded", "wireframe", "zebra", "gaussian", "mean"] as const;

export type Shading = (typeof SHADINGS)[number];

export const spaceShading: Slice<Shading> = defineSlice<Shading>("shaded");

export const spaceOrbit: Slice<Orbit> = defineSlice(INITIAL_ORBIT);

/** The curvature at either end of the colour scale: 0 if it is zero everywhere, and none with no surface. */
export const curvatureRange: Slice<number | undefined> = defineSlice<number | undefined>(undefined);

/** From the most negative curvature, through zero, to the most positive. */
export const CURVATURE_COLORS = ["#2456a6", "#7fb2dc", "#eeeeea", "#f0a074", "#b5252f"] as const;

export function moveOrbit(editor: EditorModel, move: (orbit: Orbit) => Orbit): void {
  spaceOrbit.write(editor, move(spaceOrbit.read(editor.state)));
}

export function fitInSpace(
  editor: EditorModel,
  shapes: readonly ShapeView[] = editor.design.shapes.filter(({ hidden }) => !hidden),
): void {
  moveOrbit(editor, (orbit) => fitted(orbit, extentOf(shapes), editor.state.camera, editor.state.insets));
}
