import { catenary } from "@tautline/geometry";
import { type Cable, flipped, lengthOf, NEEDS_SPAN, stemOf } from "../../curves/catenary.ts";
import { distance, type Vec } from "../../model/box.ts";
import type { EditorModel } from "../../model/editor-model.ts";
import { lengthText } from "../drawing-guides.ts";
import type { NewShape } from "../drawing-shape.ts";
import { bending } from "../figures/bending.ts";
import type { Figure, Measured } from "../figures/spanning.ts";
import type { ToolState } from "../tool-state.ts";

/** What the inspector can do to a cable that is being hung. */
export interface Hanging {
  cable(): Cable;
  flip(): void;
  /** Finishes with this cable. */
  keep(cable: Cable): void;
}

/** The sag before the pointer has set one, as a share of the span. */
const FIRST_SAG = 0.2;

export function hangingOf(state: ToolState & { hanging?: Hanging }): Hanging | undefined {
  return state.hanging;
}

function firstCable(from: Vec, to: Vec): Cable {
  return { from, to, sag: FIRST_SAG * Math.abs(to[0] - from[0]), arch: false };
}

function hanging(from: Vec, to: Vec, editor: EditorModel, shape: NewShape): ToolState & { hanging: Hanging } {
  let cable = firstCable(from, to);
  /** Once Flip has chosen a side, the pointer sets only the depth. */
  let sideChosen = false;

  const curve = (): Measured => ({
    stem: stemOf(cable),
    spec: catenary(cable).spec,
    readout: `Length ${lengthText(editor, lengthOf(cable))} · ${cable.arch ? "rise" : "sag"} ${lengthText(editor, cable.sag)}`,
  });

  function follow([x, y]: Vec): void {
    const along = Math.min(Math.max((x - from[0]) / (to[0] - from[0]), 0), 1);
    const drop = from[1] + along * (to[1] - from[1]) - y;
    cable = { from, to, sag: Math.abs(drop), arch: sideChosen ? cable.arch : drop < 0 };
  }

  const hint = "Move to set the sag, or type a length. Above the anchors it is an arch. Click to finish";
  return {
    ...bending(editor, shape, { hint, ends: [from, to], follow, curve }),
    hanging: {
      cable: () => cable,
      flip() {
        [cable, sideChosen] = [flipped(cable), true];
        shape.show(curve);
      },
      keep(typed) {
        if (hangingOf(editor.state.toolState)?.cable() !== cable) return;
        cable = typed;
        shape.keep(curve);
      },
    },
  };
}

export const HANG: Figure = {
  hints: ["Hang: click the first anchor", "Click the second anchor. Shift steps the angle"],
  refuse: (from, to, { state }) =>
    Math.abs(to[0] - from[0]) * state.camera.zoom < 1 ? NEEDS_SPAN : undefined,
  make: (from, to, editor) => ({
    stem: "Cable",
    spec: catenary(firstCable(from, to)).spec,
    readout: `${lengthText(editor, distance(from, to))} apart`,
  }),
  next: hanging,
};
