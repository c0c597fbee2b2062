import type { ConstructionOptions, Curve, Point } from "@tautline/geometry";
import type { EditorModel } from "../model/editor-model.ts";
import { defineSlice } from "../model/slice.ts";

export interface Cutting extends Required<ConstructionOptions> {
  /** How far through the domain the scrubbed parameter is, so that it serves any curve. */
  readonly share: number;
  readonly finds: "point" | "elevation";
}

export const cutting = defineSlice<Cutting>({ share: 0.4, finds: "point", form: "two-cut" });

/** Places that the canvas rings while a measure is pointed at. */
export interface Spotlight {
  readonly points: readonly Point[];
  /** The circle that fits the curve there. */
  readonly circle?: { readonly center: Point; readonly radius: number };
}

export const spotlight = defineSlice<Spotlight | undefined>(undefined);

/** The curve whose parameter is scrubbed: the active one, or else the selection's first. */
export function leadCurve(editor: EditorModel): Curve | undefined {
  const [id] = editor.state.selection;
  return (editor.activeCurve ?? (id === undefined ? undefined : editor.design.shape(id)?.curves[0]))?.curve;
}
