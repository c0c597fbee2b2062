import { type Curve, type CurveSpec, createCurve, type PassThrough, type Point } from "@tautline/geometry";
import { distance } from "../../model/box.ts";
import type { EditorModel } from "../../model/editor-model.ts";
import { inPlane } from "../../model/in-plane.ts";
import type { PickedCurve } from "../../model/picking.ts";
import type { PointerInput, ToolState } from "../../tools/tool-state.ts";
import { attempt, editableCurve } from "../adjusting.ts";
import { drawGap, drawGrip, drawPaths, drawRegion, matrixPaths } from "./guides.ts";
import { reachOf } from "./reach.ts";
import { type Grip, gripOn, solveFrame, writePull } from "./solve.ts";
import type { Swept } from "./sweeper.ts";
import { pullsLocally, setTarget } from "./target.ts";

/** A press that moves fewer screen pixels is a click, which only selects. */
const LEAST_DRAG = 3;

export function gripFor({ state }: EditorModel, curve: Curve, u: number, { alt }: PointerInput): Grip {
  return gripOn(curve.spec, u, alt !== pullsLocally.read(state));
}

function samePolygon(a: CurveSpec, b: CurveSpec): boolean {
  const weights = (spec: CurveSpec): number[] | undefined => ("weights" in spec ? spec.weights : undefined);
  return a.points.every(
    (point, i) => distance(point, b.points[i] as Point) === 0 && weights(a)?.[i] === weights(b)?.[i],
  );
}

/** What a pull starts from. It starts afresh if Alt, or a teammate's edit of the polygon, changes that. */
interface Hold {
  readonly start: Curve;
  readonly grip: Grip;
  readonly reach: () => Swept[];
  readonly paths: Point[][];
  last: PassThrough;
}

export function pulling(editor: EditorModel, { curve: ref, u }: PickedCurve, press: PointerInput): ToolState {
  const original = ref.curve.spec;

  function holdOn(start: Curve, input: PointerInput): Hold {
    const grip = gripFor(editor, start, u, input);
    const reach = reachOf(start, u, grip, () => editor.redraw());
    return { start, grip, reach, paths: matrixPaths(start), last: { curve: start, u, distance: 0 } };
  }

  /** Nothing, once a teammate has taken the curve away or given it more or fewer points. */
  function present(): Curve | undefined {
    const curve = editableCurve(editor, ref);
    return curve?.spec.points.length === original.points.length ? curve : undefined;
  }

  function renewHold({ spec }: Curve, input: PointerInput): void {
    if (!samePolygon(hold.start.spec, spec)) {
      const parameters = "matrix" in original ? { matrix: original.matrix } : { alpha: original.alpha };
      hold = holdOn(inPlane(createCurve({ ...spec, ...parameters } as CurveSpec)), input);
    } else if (gripFor(editor, hold.start, u, input).scope !== hold.grip.scope) {
      hold = holdOn(hold.start, input);
    }
  }

  let hold = holdOn(inPlane(ref.curve), press);
  let target: Point | undefined;
  setTarget(editor, undefined);

  return {
    cursor: "grabbing",
    hint:
      original.kind === "ah-spline"
        ? "Alt switches between the whole spline and this stretch. Escape cancels"
        : "The curve can reach anywhere in the shaded region. Escape cancels",
    move(input) {
      const curve = present();
      if (!curve || (!target && distance(input.screen, press.screen) < LEAST_DRAG)) return;
      target = input.point;
      attempt(editor, () => {
        renewHold(curve, input);
        hold.last = solveFrame(hold.start, hold.last, input.point, hold.grip);
        editor.preview((draft) => writePull(draft, ref, hold.start, hold.last));
      });
    },
    up: () => editor.commit(),
    finish: () => editor.commit(),
    cancel: () => editor.rest(),
    designChanged() {
      if (!present()) editor.rest();
    },
    draw(scene) {
      const swept = hold.reach();
      const point = hold.last.curve.point(hold.last.u);
      drawRegion(scene, swept, 0.14);
      drawPaths(scene, [...hold.paths, ...swept.flatMap(({ paths }) => paths)]);
      if (target) drawGap(scene, point, target, editor.design.units);
      drawGrip(scene, point);
    },
  };
}
