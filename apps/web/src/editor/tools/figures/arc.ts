import { arcThrough } from "@tautline/geometry";
import { distance, type Vec } from "../../model/box.ts";
import type { EditorModel } from "../../model/editor-model.ts";
import { angleText, lengthText } from "../drawing-guides.ts";
import { type Bend, bending } from "./bending.ts";
import { LINE, middleOf } from "./figures.ts";
import type { Figure } from "./spanning.ts";

const SWEEP_STEP = Math.PI / 12;
const FIRST_SWEEP = (2 * Math.PI) / 3;
/** A point nearer than this to the line through the ends, in screen pixels, gives no arc. */
const LEAST_BULGE = 0.5;

function arcBend(editor: EditorModel, from: Vec, to: Vec): Bend {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const chord = distance(from, to);
  /** Positive when the arc bulges to the left of its chord. */
  let sweep = dx < 0 ? -FIRST_SWEEP : FIRST_SWEEP;
  return {
    hint: "Click a point on the arc. Shift steps its angle",
    ends: [from, to],
    follow(point, { shift }) {
      const [inX, inY] = [point[0] - from[0], point[1] - from[1]];
      const cross = dx * inY - dy * inX;
      if ((Math.abs(cross) / chord) * editor.state.camera.zoom < LEAST_BULGE) return;
      // By the inscribed angle, the arc sweeps twice the turn that the two chords make at the point.
      const size = 2 * Math.atan2(Math.abs(cross), inX * (dx - inX) + inY * (dy - inY));
      const steps = Math.min(Math.max(Math.round(size / SWEEP_STEP), 1), 23);
      sweep = Math.sign(cross) * (shift ? steps * SWEEP_STEP : size);
    },
    curve() {
      const [[x, y], bulge] = [middleOf(from, to), Math.tan(sweep / 4) / 2];
      const radius = chord / 2 / Math.abs(Math.sin(sweep / 2));
      return {
        stem: "Arc",
        spec: arcThrough(from, [x - dy * bulge, y + dx * bulge], to).spec,
        readout: `Radius ${lengthText(editor, radius)} · ${angleText(Math.abs(sweep))}`,
      };
    },
  };
}

export const ARC: Figure = {
  hints: ["Arc: click its first end", "Click the other end. Shift steps the angle"],
  make: (from, to, editor) => ({ ...LINE.make(from, to, editor), stem: "Arc" }),
  next: (from, to, editor, shape) => bending(editor, shape, arcBend(editor, from, to)),
};
