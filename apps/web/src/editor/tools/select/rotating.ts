import type { Vec } from "../../model/box.ts";
import type { EditorModel } from "../../model/editor-model.ts";
import { drawMappedBox, drawReadout, ROTATE_CURSOR } from "../../selection/handles.ts";
import { placeIn, rotation } from "../../selection/placements.ts";
import type { Subject } from "../../selection/subject.ts";
import type { PointerInput, ToolState } from "../tool-state.ts";
import { gestureOn } from "./gesture.ts";

const SHIFT_DEGREES = 15;

export function rotating(editor: EditorModel, start: PointerInput, subject: Subject): ToolState {
  const box = subject.box();
  const centre = placeIn(box);
  const bearing = ([x, y]: Vec): number => (Math.atan2(y - centre[1], x - centre[0]) * 180) / Math.PI;
  const { showMapped, common } = gestureOn(editor, subject);
  let frame: { degrees: number; screen: Vec } | undefined;
  return {
    ...common,
    cursor: ROTATE_CURSOR,
    hint: "Shift turns in steps of 15°.",
    move({ point, screen, shift }) {
      const turned = ((bearing(point) - bearing(start.point) + 540) % 360) - 180;
      // Tenths of a degree, so that the label says exactly what is done.
      const degrees = shift
        ? Math.round(turned / SHIFT_DEGREES) * SHIFT_DEGREES
        : Math.round(turned * 10) / 10;
      const map = rotation(centre, degrees);
      if (showMapped(map)) frame = { degrees, screen };
    },
    draw(scene) {
      if (!frame) return;
      common.draw(scene);
      drawMappedBox(scene, box, rotation(centre, frame.degrees));
      drawReadout(scene, `${frame.degrees}°`, frame.screen);
    },
  };
}
