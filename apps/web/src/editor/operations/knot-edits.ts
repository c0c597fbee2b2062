import { EditError } from "@tautline/document";
import type { AhSplineSpec } from "@tautline/geometry";
import { formatNumber } from "../../ui/number-text.ts";
import type { EditorModel, SelectedCurve } from "../model/editor-model.ts";
import { defineSlice } from "../model/slice.ts";
import type { ToolState } from "../tools/tool-state.ts";
import { propose } from "./proposal.ts";
import { applyRewrites, attempt, storedCurve, writeRewrite } from "./rewrite.ts";
import { distinctKnots, type Knot, moveKnot, withMultiplicity } from "./spline/knots.ts";

/** Which of a spline's distinct knots is being edited. It names the shape, as each edit gives the curve a new id. */
export const chosenKnot = defineSlice<{ shapeId: string; index: number } | undefined>(undefined);

/** An inner knot of a spline. */
export interface KnotRef {
  readonly target: SelectedCurve;
  readonly index: number;
}

function locate({ target, index }: KnotRef): { spec: AhSplineSpec; knot: Knot; low: number; high: number } {
  const spec = target.curve.spec as AhSplineSpec;
  const [before, knot, after] = distinctKnots(spec).slice(index - 1) as [Knot, Knot, Knot];
  return { spec, knot, low: before.value, high: after.value };
}

/** The nearest value that leaves a little room to both neighbours. */
export function clampKnot(ref: KnotRef, value: number): number {
  const { low, high } = locate(ref);
  const margin = (high - low) / 100;
  return Math.min(high - margin, Math.max(low + margin, value));
}

export function setKnot(editor: EditorModel, ref: KnotRef, value: number): void {
  const { spec, knot, low, high } = locate(ref);
  if (value <= low || value >= high) {
    throw new EditError(`Enter a value between ${formatNumber(low)} and ${formatNumber(high)}`);
  }
  applyRewrites(editor, [{ target: ref.target, spec: moveKnot(spec, knot.value, value) }]);
}

/** More repeats keep the shape. Fewer may not, and 0 removes the knot. */
export function setMultiplicity(editor: EditorModel, ref: KnotRef, wanted: number): void {
  const { spec, knot } = locate(ref);
  if (!Number.isInteger(wanted) || wanted < 0 || wanted > spec.degree) {
    throw new EditError(`Enter a whole number from 0 to ${spec.degree}`);
  }
  const rewrites = [{ target: ref.target, spec: withMultiplicity(spec, knot, wanted) }];
  if (wanted > knot.multiplicity) applyRewrites(editor, rewrites);
  else propose(editor, { title: wanted === 0 ? "Remove knot" : "Lower multiplicity", rewrites });
}

export interface KnotDrag {
  moveTo(value: number): void;
  release(): void;
}

/** A gesture like those on the canvas: teammates see it, Escape cancels it, and it is one undo step. */
export function dragKnot(editor: EditorModel, ref: KnotRef): KnotDrag {
  const { target } = ref;
  const from = locate(ref).knot.value;
  function cancel(): void {
    editor.rest();
    editor.set({ activeCurveId: target.curveId });
  }
  const state: ToolState = {
    cursor: "default",
    cancel,
    designChanged() {
      if (!storedCurve(editor, target)) editor.rest();
    },
  };
  editor.state.toolState.finish?.();
  editor.enter(state);
  let last: number | undefined;
  function show(value: number): void {
    const spec = storedCurve(editor, target)?.curve.spec as AhSplineSpec;
    let activeCurveId = target.curveId;
    editor.preview((draft) => {
      const current = { ...target, ...storedCurve(editor, target) };
      activeCurveId = writeRewrite(draft, { target: current, spec: moveKnot(spec, from, value) }).curveId;
    });
    editor.set({ activeCurveId });
    last = value;
  }
  return {
    moveTo(value) {
      if (editor.state.toolState === state) attempt(editor, () => show(clampKnot(ref, value)));
    },
    release() {
      if (editor.state.toolState !== state) return;
      // The whole net is written, so it is read once more in case a teammate has just moved a point.
      if (last !== undefined) show(last);
      editor.commit();
    },
  };
}
