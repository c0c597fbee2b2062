import type { Draft } from "@tautline/document";
import type { Direction } from "@tautline/geometry";
import type { ReactNode } from "react";
import { useEditor, useEditorValue } from "../../editor/editor-context.ts";
import { Note } from "../../editor/inspector/section.tsx";
import { adjustWhile, attempt } from "../../editor/parameters/adjusting.ts";
import { whyFixed } from "../../editor/parameters/fixed.ts";
import { EntrySliders } from "../../editor/parameters/matrix/entry-sliders.tsx";
import { type Entry, withEntry } from "../../editor/parameters/matrix/matrix-edits.ts";
import { alphaAt, checkAlpha, gaugeOf, onStep } from "../../editor/parameters/tension/tension.ts";
import { TensionSlider } from "../../editor/parameters/tension/tension-slider.tsx";
import { Button } from "../../ui/button.tsx";
import { editableSurface, type SelectedSurface, stillEditable, surfaceOf } from "../editing/choosing.ts";
import {
  alongOf,
  changeSurfaceMatrix,
  DIRECTIONS,
  isRound,
  roundAlpha,
  setSurfaceAlpha,
} from "../editing/directions.ts";

type Change = (draft: Draft) => void;

function Along({ target, direction }: { target: SelectedSurface; direction: Direction }): ReactNode {
  const editor = useEditor();
  const editable = useEditorValue(() => editableSurface(editor) !== undefined);
  const along = alongOf(target.surface.spec, direction);
  const slide = (change: Change): void => adjustWhile(editor, () => stillEditable(editor, target), change);

  if (along.kind === "quasi-bezier" && !whyFixed(along)) {
    const set =
      (entry: Entry, value: number): Change =>
      (draft) =>
        changeSurfaceMatrix(draft, target, direction, (matrix) => withEntry(matrix, entry, value));
    return (
      <EntrySliders
        matrix={along.matrix}
        disabled={!editable}
        suffix={` along ${direction}`}
        onSlide={(entry, value) => slide(set(entry, value))}
        onType={(entry, value) => editor.apply(set(entry, value))}
      />
    );
  }

  const gauge = gaugeOf(along);
  if (!gauge) return <Note>No shape parameter along {direction}. Elevate it to give it one.</Note>;
  const { scale, length, alpha, tension } = gauge;
  const set =
    (value: number): Change =>
    (draft) =>
      setSurfaceAlpha(draft, target, direction, value);
  const round = editable && !isRound(target.surface.spec, direction) ? roundAlpha(along) : undefined;
  return (
    <>
      <TensionSlider
        label={`Tension ${direction}`}
        name={direction === "u" ? "Alpha" : "Beta"}
        tension={{ editable, alpha, min: scale.min, value: onStep(tension), mixed: alpha === undefined }}
        onSlide={(next) => slide(set(alphaAt(scale, length, next)))}
        onType={(typed) => {
          checkAlpha([gauge], typed);
          editor.apply(set(typed));
        }}
      />
      {round !== undefined && (
        <Button size="small" onClick={() => attempt(editor, () => editor.apply(set(round)))}>
          Make {direction} round
        </Button>
      )}
    </>
  );
}

/** The selected surface's shape parameters, in both directions. It needs only an `EditorContext`. */
export function SurfaceParameters(): ReactNode {
  const editor = useEditor();
  const target = surfaceOf(useEditorValue(() => editor.onlyShape));
  return target && DIRECTIONS.map((direction) => <Along key={direction} {...{ target, direction }} />);
}
