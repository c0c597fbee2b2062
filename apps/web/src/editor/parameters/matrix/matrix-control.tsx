import { LIMITS, matrixParameters } from "@tautline/geometry";
import { type ReactNode, useState } from "react";
import { NumberField } from "../../../ui/number-field.tsx";
import { Select } from "../../../ui/select.tsx";
import { Slider } from "../../../ui/slider.tsx";
import { useEditor, useEditorValue } from "../../editor-context.ts";
import { adjust, adjustmentEnds, editableCurve } from "../adjusting.ts";
import { showGhosts } from "../ghosts.ts";
import styles from "../parameters.module.css";
import { degreeOf, entryOf, neutralLike, orderOf, sameMatrix } from "./degree.ts";
import { applyMatrix, changeDegree, type Entry, entryGhosts, setEntry } from "./matrix-edits.ts";
import { MatrixTable } from "./matrix-table.tsx";
import { presetsLike } from "./presets.ts";

/** With more free parameters than this, the sliders are shown a row at a time. */
const MOST_SLIDERS = 6;

const CUSTOM = "Custom";

const optionOf = (value: string | number): { value: string; label: string } => ({
  value: `${value}`,
  label: `${value}`,
});

/** The shape matrix of the active curve, if it has one. It needs only an `EditorContext`. */
export function MatrixControl(): ReactNode {
  const editor = useEditor();
  const curve = useEditorValue(() => editor.activeCurve);
  const disabled = useEditorValue(() => !editor.activeCurve || !editableCurve(editor, editor.activeCurve));
  const [inHand, setInHand] = useState<readonly Entry[]>([]);
  const [wantedRow, setWantedRow] = useState(1);
  const spec = curve?.curve.spec;
  if (!curve || spec?.kind !== "quasi-bezier" || spec.points.length < 3) return null;

  const { matrix } = spec;
  const order = orderOf(matrix);
  const parameters = matrixParameters(matrix);
  const neutral = neutralLike(matrix);
  const presets = presetsLike(matrix);
  const preset = presets.find((one) => sameMatrix(one.matrix, matrix))?.name ?? CUSTOM;
  const rows = [...new Set(parameters.map(({ row }) => row))];
  const shownRow = parameters.length > MOST_SLIDERS ? Math.min(wantedRow, rows.length) : undefined;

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
      {shownRow !== undefined && (
        <Select
          label="Sliders of row"
          value={`${shownRow}`}
          options={rows.map(optionOf)}
          onChange={(row) => setWantedRow(Number(row))}
        />
      )}
      <div className={styles.entries}>
        {parameters
          .filter(({ row }) => row === (shownRow ?? row))
          .map((entry) => {
            const { row, column, value, max } = entry;
            const label = `Row ${row}, point ${column}`;
            return (
              <Slider
                key={label}
                {...{ label, value, disabled }}
                min={0}
                max={1}
                step={0.01}
                reach={max}
                detent={entryOf(neutral, row, column)}
                onChange={(next) => adjust(editor, [curve], (draft) => setEntry(draft, curve, entry, next))}
                {...adjustmentEnds(editor)}
                whileInHand={() => take(entry)}
              >
                <NumberField
                  label={label}
                  hideLabel
                  className={styles.entry}
                  value={value}
                  min={0}
                  max={Number(max.toPrecision(12))}
                  step={0.01}
                  readOnly={disabled}
                  onCommit={(typed) => editor.apply((draft) => setEntry(draft, curve, entry, typed))}
                />
              </Slider>
            );
          })}
      </div>
    </>
  );
}
