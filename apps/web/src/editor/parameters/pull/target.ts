import { nearest } from "@tautline/geometry";
import type { Scene } from "../../canvas/scene.ts";
import type { Vec } from "../../model/box.ts";
import type { EditorModel, SelectedCurve } from "../../model/editor-model.ts";
import { inPlane } from "../../model/in-plane.ts";
import { defineSlice } from "../../model/slice.ts";
import { attempt, editableCurve } from "../adjusting.ts";
import { whyNotPulled } from "../fixed.ts";
import { drawGap, drawTarget } from "./guides.ts";
import { gripOn, solveTyped, writePull } from "./solve.ts";

/** Whether a pull moves only the local stretch of a spline. Alt turns it the other way. */
export const pullsLocally = defineSlice(false);

interface Target {
  readonly shapeId: string;
  readonly point: Vec;
  /** How the last pull to it ended. That holds for as long as the curve is the one that it left. */
  readonly outcome?: { readonly curve: SelectedCurve | undefined; readonly u: number; readonly gap: number };
}

const typed = defineSlice<Target | undefined>(undefined);

/** The target that was typed for the selected shape. */
export function typedTarget(editor: EditorModel): Target | undefined {
  const target = typed.read(editor.state);
  return target?.shapeId === editor.onlyShape?.id ? target : undefined;
}

/** Until one is typed, the target is the middle of the curve. */
export function targetPoint(editor: EditorModel, { curve }: SelectedCurve): Vec {
  const [x, y] = typedTarget(editor)?.point ?? curve.point((curve.domain[0] + curve.domain[1]) / 2);
  return [x, y];
}

export function setTarget(editor: EditorModel, point: Vec | undefined): void {
  const shapeId = editor.onlyShape?.id;
  typed.write(editor, point && shapeId !== undefined ? { shapeId, point } : undefined);
}

export function outcomeOf(editor: EditorModel): Target["outcome"] {
  const outcome = typedTarget(editor)?.outcome;
  return outcome?.curve === editor.activeCurve ? outcome : undefined;
}

export function pullToTarget(editor: EditorModel): void {
  const active = editor.activeCurve;
  if (!active || !editableCurve(editor, active) || whyNotPulled(active.curve.spec)) return;
  const point = targetPoint(editor, active);
  attempt(editor, () => {
    const start = inPlane(active.curve);
    const { u } = nearest(start, point);
    const pulled = solveTyped(start, point, gripOn(start.spec, u, pullsLocally.read(editor.state)), u);
    editor.apply((draft) => writePull(draft, active, start, pulled));
    const size = start.spec.points.reduce(
      (most, [x, y]) => Math.max(most, Math.hypot(x - point[0], y - point[1])),
      0,
    );
    const gap = pulled.distance <= 1e-8 * size ? 0 : pulled.distance;
    typed.write(editor, {
      shapeId: active.shapeId,
      point,
      outcome: { curve: editor.activeCurve, u: pulled.u, gap },
    });
  });
}

export function drawTypedTarget(scene: Scene, editor: EditorModel): void {
  const target = typedTarget(editor);
  if (!target) return;
  drawTarget(scene, target.point);
  const outcome = outcomeOf(editor);
  if (outcome?.curve) drawGap(scene, outcome.curve.curve.point(outcome.u), target.point, editor.design.units);
}
