import { formatNumber } from "../../../ui/number-text.ts";
import type { Vec } from "../../model/box.ts";
import type { EditorModel } from "../../model/editor-model.ts";
import { cursorOf, drawMappedBox, drawReadout, type Handle } from "../../selection/handles.ts";
import { placeIn, scaling as scalingAbout, sizeOf } from "../../selection/placements.ts";
import type { Subject } from "../../selection/subject.ts";
import { snap } from "../../snapping/snap.ts";
import type { PointerInput, ToolState } from "../tool-state.ts";
import { gestureOn } from "./gesture.ts";

/** A shape scaled to nothing could never be scaled back. */
const LEAST_FACTOR = 0.002;

/** Shift keeps the proportions, and Alt scales from the centre. Past the far side, it mirrors. */
export function scaling(
  editor: EditorModel,
  start: PointerInput,
  subject: Subject,
  handle: Handle,
): ToolState {
  const box = subject.box();
  const { side } = handle;
  const held = placeIn(box, side);
  const axes = ([0, 1] as const).filter((axis) => side[axis] !== 0.5);
  const { showMapped, common } = gestureOn(editor, subject);
  let frame: { fixed: Vec; factors: Vec; screen: Vec } | undefined;
  return {
    ...common,
    cursor: cursorOf(handle),
    hint: "Shift keeps the proportions. Alt scales from the centre.",
    move(input) {
      const point = held.map(
        (value, axis) => value + (input.point[axis as 0 | 1] - start.point[axis as 0 | 1]),
      );
      const target = snap(editor, { ...input, point: point as Vec }, subject);
      const fixed = input.alt ? placeIn(box) : placeIn(box, [1 - side[0], 1 - side[1]]);
      let factors: Vec = [1, 1];
      for (const axis of axes) {
        const factor = (target[axis] - fixed[axis]) / (held[axis] - fixed[axis]);
        factors[axis] = Math.abs(factor) < LEAST_FACTOR ? LEAST_FACTOR : factor;
      }
      if (input.shift) {
        const most = Math.max(...axes.map((axis) => Math.abs(factors[axis])));
        factors = [Math.sign(factors[0]) * most, Math.sign(factors[1]) * most];
      }
      const map = scalingAbout(fixed, factors);
      if (showMapped(map)) frame = { fixed, factors, screen: input.screen };
    },
    draw(scene) {
      if (!frame) return;
      common.draw(scene);
      const { fixed, factors, screen } = frame;
      const sizes = sizeOf(box).map((size, axis) => formatNumber(size * Math.abs(factors[axis as 0 | 1])));
      drawMappedBox(scene, box, scalingAbout(fixed, factors));
      drawReadout(scene, `${sizes.join(" × ")} ${editor.design.units}`, screen);
    },
  };
}
