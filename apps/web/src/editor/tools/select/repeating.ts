import { addShape, EditError, newShapeId, type ShapeView } from "@tautline/document";
import { type Scene, stroke } from "../../canvas/scene.ts";
import type { Vec } from "../../model/box.ts";
import { toScreen } from "../../model/camera.ts";
import type { EditorModel, EditorState } from "../../model/editor-model.ts";
import { defineSlice } from "../../model/slice.ts";
import { checkRoomFor } from "../../selection/clipboard/transfer.ts";
import { copiesOf, placedShape } from "../../selection/copies.ts";
import { placeIn, rotation } from "../../selection/placements.ts";
import { editableShapes, isEditable, pointsSubject, shapesSubject } from "../../selection/subject.ts";
import { snap } from "../../snapping/snap.ts";
import type { PointerInput, ToolState } from "../tool-state.ts";
import { gestureOn } from "./gesture.ts";

export interface RepeatSettings {
  /** With the original. */
  readonly count: number;
  /** Degrees anticlockwise from the original to the last copy. A full turn is shared out evenly. */
  readonly angle: number;
  readonly centre: Vec;
}

export interface Repeat extends RepeatSettings {
  readonly owner: ToolState;
  /** Throws if the settings are refused. */
  change(settings: Partial<RepeatSettings>): void;
}

export const MOST_REPEATS = 360;
const MOST_NEW_POINTS = 50_000;
const USUAL_COUNT = 6;

const lastRepeat = defineSlice<Repeat | undefined>(undefined);

export function repeatUnderWay(state: EditorState): Repeat | undefined {
  const repeat = lastRepeat.read(state);
  // By `finish`, which a pan in the middle of the gesture takes over.
  return repeat && repeat.owner.finish === state.toolState.finish ? repeat : undefined;
}

function drawCentre(scene: Scene, centre: Vec): void {
  const { context, camera, palette } = scene;
  const [left, top] = toScreen(camera, centre);
  context.beginPath();
  context.arc(left, top, 7, 0, 2 * Math.PI);
  context.fillStyle = palette.surface;
  context.fill();
  context.moveTo(left - 12, top);
  context.lineTo(left + 12, top);
  context.moveTo(left, top - 12);
  context.lineTo(left, top + 12);
  stroke(scene, palette["guide-orange"], 1.5);
}

/** Previews copies of the selected shapes around a centre: at first the selected points', or the shapes' foot. */
export function startRepeating(editor: EditorModel): void {
  editor.setTool("select");
  let sources: ShapeView[] = editableShapes(editor);
  const subject = shapesSubject(editor, sources);
  if (subject.count === 0) return;
  const points = pointsSubject(editor, editor.state.selectedPoints);
  const pointCount = subject.controlPoints().length;
  const { show, common } = gestureOn(editor, subject);
  const ids: string[] = [];
  let shownIds: string[] = [];
  let dragging = false;
  let settings: RepeatSettings = {
    count: Math.max(2, Math.min(USUAL_COUNT, 1 + Math.floor(MOST_NEW_POINTS / pointCount))),
    angle: 360,
    centre: points.count > 0 ? placeIn(points.box()) : placeIn(subject.box(), [0.5, 0]),
  };

  function change(changed: Partial<RepeatSettings>): void {
    const { count, angle, centre } = { ...settings, ...changed };
    if (!Number.isInteger(count) || count < 2 || count > MOST_REPEATS) {
      throw new EditError(`Enter a whole number from 2 to ${MOST_REPEATS}`);
    }
    if ((count - 1) * pointCount > MOST_NEW_POINTS) {
      throw new EditError(`A repeat adds at most ${MOST_NEW_POINTS.toLocaleString("en-GB")} control points`);
    }
    const total = (count - 1) * sources.length;
    checkRoomFor(editor, total - shownIds.length);
    while (ids.length < total) ids.push(newShapeId());
    const copies = copiesOf(sources);
    const shown = show((draft) => {
      for (let turn = 1; turn < count; turn++) {
        const map = rotation(centre, (turn * angle) / (Math.abs(angle) === 360 ? count : count - 1));
        for (const [index, copy] of copies.entries()) {
          addShape(draft, { ...placedShape(copy, map), id: ids[(turn - 1) * copies.length + index] });
        }
      }
    });
    if (shown) [settings, shownIds] = [{ count, angle, centre }, ids.slice(0, total)];
    lastRepeat.write(editor, { ...settings, owner, change });
  }

  function moveCentre(input: PointerInput): void {
    change({ centre: snap(editor, input, { ignoreShapes: shownIds }) });
  }

  const owner: ToolState = {
    cursor: "crosshair",
    hint: "Drag to place the centre. Enter keeps the copies, and Esc drops them.",
    down(input) {
      dragging = true;
      moveCentre(input);
    },
    move: (input) => dragging && moveCentre(input),
    up() {
      dragging = false;
    },
    draw: (scene) => drawCentre(scene, settings.centre),
    finish() {
      editor.commit();
      editor.select([...sources.map(({ id }) => id), ...shownIds]);
    },
    cancel: common.cancel,
    stepBack: common.cancel,
    designChanged() {
      const now = sources.map(({ id }) => editor.design.shape(id));
      if (now.every((shape, index) => shape === sources[index])) return;
      sources = now.filter(isEditable);
      if (sources.length > 0) change({});
      else editor.rest();
    },
  };
  change({});
  editor.enter(owner);
}
