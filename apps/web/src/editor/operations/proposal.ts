import { type Curve, createCurve, deviation } from "@tautline/geometry";
import { formatNumber } from "../../ui/number-text.ts";
import { trace } from "../canvas/scene.ts";
import type { EditorModel, EditorState } from "../model/editor-model.ts";
import { outlineOf } from "../model/outline.ts";
import type { ToolState } from "../tools/tool-state.ts";
import { strokeDashed } from "./markers.ts";
import { sizeOf } from "./polygon.ts";
import { applyRewrites, canEdit, type Rewrite } from "./rewrite.ts";

/** A change below this share of a curve's size is rounding. */
const UNCHANGED = 1e-9;

export interface Change {
  readonly title: string;
  readonly rewrites: readonly Rewrite[];
  /** For a change that approximates: its tolerance, and how to work it out again for another. */
  readonly tolerance?: { readonly value: number; retry(value: number): void };
}

/** A change of shape that waits to be confirmed. It is a tool state, so anything else that is done drops it. */
export interface Proposal extends ToolState, Change {
  readonly summary: string;
  confirm(): void;
}

export function proposalOf({ toolState }: EditorState): Proposal | undefined {
  return "rewrites" in toolState ? (toolState as Proposal) : undefined;
}

function countPoints(curves: readonly Curve[]): number {
  return curves.reduce((sum, { spec }) => sum + spec.points.length, 0);
}

/** Makes a change that keeps the shape at once, unless `ask`. Shows any other, says how far it strays, and waits. */
export function propose(editor: EditorModel, change: Change, ask = false): void {
  const { rewrites } = change;
  const originals = rewrites.map(({ target }) => target.curve);
  const results = rewrites.map(({ target: { curve }, spec }) =>
    spec === curve.spec ? curve : createCurve(spec),
  );
  const strays = originals.map((curve, index) => {
    const gap = curve === results[index] ? 0 : deviation(curve, results[index] as Curve);
    return gap > UNCHANGED * sizeOf(curve.spec) ? gap : 0;
  });
  const farthest = Math.max(0, ...strays);
  const confirm = (): void => applyRewrites(editor, rewrites);
  if (farthest === 0 && !ask) {
    confirm();
    return;
  }
  const effect =
    farthest > 0
      ? `The shape will change by up to ${formatNumber(farthest)} ${editor.design.units}.`
      : "The shape stays the same.";
  const [before, after] = [countPoints(originals), countPoints(results)];
  const fewest = ask ? "No control point can go at this tolerance." : "";
  const counts =
    before === after ? (farthest === 0 ? fewest : "") : `${before} control points become ${after}.`;
  const isCurrent = ({ target }: Rewrite): boolean =>
    canEdit(editor, target) &&
    (editor.design.shape(target.shapeId)?.curves ?? []).some(({ curve }) => curve === target.curve);
  const proposal: Proposal = {
    ...change,
    summary: `${effect} ${counts}`.trim(),
    cursor: "default",
    hint: `${effect} Enter applies it, Escape cancels.`,
    confirm,
    down: () => editor.rest(),
    cancel: () => editor.rest(),
    designChanged() {
      if (rewrites.every(isCurrent)) return;
      // Confirming changes the design too, and is no news.
      if (editor.state.draft.length > 0) return;
      editor.rest();
      editor.notify("The curve has changed since, so the preview is gone.");
    },
    draw(scene) {
      scene.context.beginPath();
      for (const curve of results)
        trace(scene, outlineOf(curve, 0.25 / scene.camera.zoom / scene.pixelRatio));
      strokeDashed(scene, scene.palette["guide-orange"], 2);
    },
  };
  editor.state.toolState.finish?.();
  editor.enter(proposal);
}
