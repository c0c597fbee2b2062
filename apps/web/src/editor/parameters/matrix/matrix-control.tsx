import { LIMITS, matrixParameters } from "@tautline/geometry";
import { type ReactNode, useState } from "react";
import { Select } from "../../../ui/select.tsx";
import { useEditor, useEditorValue } from "../../editor-context.ts";
import { adjust, editableCurve } from "../adjusting.ts";
import { showGhosts } from "../ghosts.ts";
import styles from "../parameters.module.css";
import { degreeOf, orderOf, sameMatrix } from "./degree.ts";
import { EntrySliders, optionOf } from "./entry-sliders.tsx";
import { applyMatrix, changeDegree, type Entry, entryGhosts, setEntry } from "./matrix-edits.ts";
import { MatrixTable } from "./matrix-table.tsx";
import { presetsLike } from "./presets.ts";

const CUSTOM = "Custom";

/** The shape matrix of the active curve, if it has one. It needs only an `EditorContext`. */
export function MatrixControl(): ReactNode {
  const editor = useEditor();
  const curve = useEditorValue(() => editor.activeCurve);
  const disabled = useEditorValue(() => !editor.activeCurve || !editableCurve(editor, editor.activeCurve));
  const [inHand, setInHand] = useState<readonly Entry[]>([]);
  const spec = curve?.curve.spec;
  if (!curve || spec?.kind !== "quasi-bezier" || spec.points.length < 3) return null;

  const { matrix } = spec;
  const order = orderOf(matrix);
  const parameters = matrixParameters(matrix);
  const presets = presetsLike(matrix);
  const preset = presets.find((one) => sameMatrix(one.matrix, matrix))?.name ?? CUSTOM;

  function take(entry: Entry): () => void {
    const hideGhosts = showGhosts(editor, () => entryGhosts(editor, entry));
    setInHand((entries) => [...entries, entry]);
    return () => {
      hideGhosts();
      setInHand((entries) => entries.filter((other) => other !== entry));
    };
  }

  return (
    <>
      <div className={styles.choices}>
        <Select
          label="Degree"
          value={`${degreeOf(matrix)}`}
          options={Array.from({ length: LIMITS.degree - order + 1 }, (_, i) => optionOf(order + i))}
          disabled={disabled}
          onChange={(degree) => changeDegree(editor, curve, matrix, Number(degree))}
        />
        <Select
          label="Preset"
          value={preset}
          options={[...new Set([...presets.map(({ name }) => name), preset])].map(optionOf)}
          disabled={disabled}
          onChange={(name) =>
            applyMatrix(editor, curve, presets.find((one) => one.name === name)?.matrix ?? matrix)
          }
        />
      </div>
      <MatrixTable matrix={matrix} free={parameters} inHand={inHand.at(-1)} />
      <EntrySliders
        {...{ matrix, disabled, take }}
        onSlide={(entry, value) => adjust(editor, [curve], (draft) => setEntry(draft, curve, entry, value))}
        onType={(entry, value) => editor.apply((draft) => setEntry(draft, curve, entry, value))}
      />
    </>
  );
}
