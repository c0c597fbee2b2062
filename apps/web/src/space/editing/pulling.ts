import { type Draft, type ShapeView, updateSurface } from "@tautline/document";
import {
  type Direction,
  nearest,
  type Point3,
  passThrough,
  passThroughSurface,
  path,
  type SurfaceSpec,
  surfacePath,
} from "@tautline/geometry";
import type { EditorModel, EditorState } from "../../editor/model/editor-model.ts";
import { defineSlice } from "../../editor/model/slice.ts";
import { attempt, editableCurve } from "../../editor/parameters/adjusting.ts";
import { whyFixed } from "../../editor/parameters/fixed.ts";
import { writePull } from "../../editor/parameters/pull/solve.ts";
import type { Hit } from "../view/stage.ts";
import { isEditable, type SelectedSurface, stillEditable, surfaceOf } from "./choosing.ts";
import { alongOf, DIRECTIONS, isRound } from "./directions.ts";
import type { Drag } from "./moving.ts";
import { inThree } from "./net.ts";

/** The pulled point, and where each shape parameter alone could take it. */
export interface PullGuides {
  readonly grip: Point3;
  readonly paths: Partial<Record<Direction, readonly Point3[]>>;
}

interface Pulling extends Drag<Point3> {
  guides?: PullGuides;
}

interface Pullable {
  solve(target: Point3): { guides: PullGuides; write(draft: Draft): void };
  isStillThere(): boolean;
}

const stillChoice = defineSlice<{ shapeId: string; still?: Direction } | undefined>(undefined);

/** The direction that a pull leaves alone: a round one, unless this person has said otherwise. */
export function stillDirection(
  state: EditorState,
  { shapeId, surface }: SelectedSurface,
): Direction | undefined {
  const choice = stillChoice.read(state);
  return choice?.shapeId === shapeId
    ? choice.still
    : DIRECTIONS.findLast((one) => isRound(surface.spec, one));
}

export function keepStill(editor: EditorModel, { shapeId }: SelectedSurface, still?: Direction): void {
  stillChoice.write(editor, { shapeId, still });
}

export function pullGuides({ toolState }: EditorState): PullGuides | undefined {
  return (toolState as Pulling).guides;
}

/** Takes nothing else from `pulled`, so that a teammate's edits in mid-drag survive. */
function withParameters(spec: SurfaceSpec, pulled: SurfaceSpec, direction: Direction): SurfaceSpec {
  if (pulled.kind === "tensor") return { ...spec, [direction]: pulled[direction] };
  const name = direction === "u" ? "alpha" : "beta";
  return { ...spec, [name]: pulled[name] };
}

function ofSurface(editor: EditorModel, target: SelectedSurface, hit: Hit): Pullable | string {
  const start = target.surface;
  const still = stillDirection(editor.state, target);
  const free = DIRECTIONS.filter((one) => one !== still && !whyFixed(alongOf(start.spec, one)));
  if (free.length === 0) {
    return still
      ? `This surface has no shape parameter to change, with ${still} kept still.`
      : "This surface has no shape parameters to change. Elevate it to give it some.";
  }
  let near: [number, number] = [hit.u, hit.v ?? 0];
  return {
    solve(point) {
      const only = free.length === 1 ? free[0] : undefined;
      const { surface, u, v } = passThroughSurface(start, point, { near, only });
      near = [u, v];
      const paths = Object.fromEntries(free.map((one) => [one, surfacePath(surface, u, v, one).points]));
      return {
        guides: { grip: surface.point(u, v), paths },
        write: (draft) =>
          updateSurface(draft, target, (spec) =>
            free.reduce((now, one) => withParameters(now, surface.spec, one), spec),
          ),
      };
    },
    isStillThere: () => stillEditable(editor, target),
  };
}

function ofCurve(editor: EditorModel, shape: ShapeView, hit: Hit): Pullable | string {
  const flat = (point: Point3, dimension: number): Point3 | [number, number] =>
    dimension === 2 ? [point[0], point[1]] : point;
  const [found] = shape.curves
    .map((view) => ({ view, ...nearest(view.curve, flat(hit.point, view.curve.dimension)) }))
    .sort((a, b) => a.distance - b.distance);
  if (!found) return "There is nothing here to pull.";
  const { id: curveId, curve: start } = found.view;
  const ref = { shapeId: shape.id, curveId };
  let near = found.u;
  return (
    whyFixed(start.spec) ?? {
      solve(point) {
        const pulled = passThrough(start, flat(point, start.dimension), {
          scope: "whole",
          near,
          follow: true,
        });
        near = pulled.u;
        return {
          guides: {
            grip: inThree(pulled.curve.point(near)),
            paths: { u: path(pulled.curve, near).points.map(inThree) },
          },
          write: (draft) => writePull(draft, ref, start, pulled),
        };
      },
      isStillThere: () => editableCurve(editor, ref) !== undefined,
    }
  );
}

/** Changes shape parameters so that the shape follows the pointer, or says why it cannot. */
export function startPulling(editor: EditorModel, hit: Hit): Drag<Point3> | undefined {
  const shape = editor.design.shape(hit.shapeId);
  if (!isEditable(editor, shape)) return undefined;
  const target = surfaceOf(shape);
  const pullable = target ? ofSurface(editor, target, hit) : ofCurve(editor, shape, hit);
  if (typeof pullable === "string") {
    editor.notify(pullable);
    return undefined;
  }
  const drag: Pulling = {
    cursor: "grabbing",
    hint: "Its control points stay put. The lines show where each shape parameter leads",
    frame(point) {
      if (editor.state.toolState !== drag) return;
      attempt(editor, () => {
        const { guides, write } = pullable.solve(point);
        drag.guides = guides;
        editor.preview(write);
      });
    },
    finish: () => editor.commit(),
    cancel: () => editor.rest(),
    designChanged() {
      if (!pullable.isStillThere()) editor.rest();
    },
  };
  editor.enter(drag);
  return drag;
}
