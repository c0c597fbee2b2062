import { renameShape, updateCurve } from "@tautline/document";
import { catenary, length } from "@tautline/geometry";
import type { Command } from "../../commands/command.ts";
import { asCable, type Cable, flipped, stemOf, withLength } from "../../curves/catenary.ts";
import { editableCurve } from "../../curves/editable.ts";
import { unusedName } from "../../curves/naming.ts";
import type { EditorModel } from "../../model/editor-model.ts";
import { DRAWING_ICONS } from "../drawing-icons.ts";

export function editableCable(editor: EditorModel): Cable | undefined {
  const selected = editableCurve(editor);
  return selected && asCable(selected.curve);
}

/** Makes the selected curve this cable. A name that the tool gave follows a flip; a user's own stays. */
export function rehang(editor: EditorModel, cable: Cable): void {
  const selected = editableCurve(editor);
  if (!selected) return;
  const isMisnamed = new RegExp(`^${stemOf(flipped(cable))} \\d+$`).test(editor.onlyShape?.name ?? "");
  editor.apply((draft) => {
    updateCurve(draft, selected, () => catenary(cable).spec);
    if (isMisnamed) renameShape(draft, selected.shapeId, unusedName(editor.design, stemOf(cable)));
  });
}

export function flipSelected(editor: EditorModel): void {
  const cable = editableCable(editor);
  if (cable) rehang(editor, flipped(cable));
}

function canHangFromEnds(editor: EditorModel): boolean {
  const curve = editableCurve(editor)?.curve;
  return curve !== undefined && !(curve.spec.kind === "ah-spline" && curve.spec.closed) && !asCable(curve);
}

function hangFromEnds(editor: EditorModel, arch: boolean): void {
  const curve = editableCurve(editor)?.curve;
  if (!curve) return;
  const [from, to] = [curve.point(curve.domain[0]), curve.point(curve.domain[1])];
  // The allowance is for a straight curve, whose measured length may round to less than its chord.
  rehang(editor, withLength({ from, to, arch }, length(curve) * (1 + 1e-14)));
}

/** Makes the selected curve a catenary with the same ends and length. */
export function hangCommand(arch: boolean): Command {
  return {
    label: arch ? "Arch between its ends" : "Hang from its ends",
    group: "Curve",
    icon: arch ? DRAWING_ICONS.arch : DRAWING_ICONS.hang,
    edits: true,
    enabled: canHangFromEnds,
    run: (editor) => hangFromEnds(editor, arch),
  };
}
