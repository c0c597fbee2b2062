import { matrixParameters } from "@tautline/geometry";
import { type ReactNode, useState } from "react";
import { NumberField } from "../../../ui/number-field.tsx";
import { Select } from "../../../ui/select.tsx";
import { Slider } from "../../../ui/slider.tsx";
import { useEditor } from "../../editor-context.ts";
import { adjustmentEnds } from "../adjusting.ts";
import styles from "../parameters.module.css";
import { entryOf, type Matrix, neutralLike } from "./degree.ts";
import type { Entry } from "./matrix-edits.ts";

/** With more free parameters than this, the sliders are shown a row at a time. */
const MOST_SLIDERS = 6;

export const optionOf = (value: string | number): { value: string; label: string } => ({
  value: `${value}`,
  label: `${value}`,
});

interface EntrySlidersProps {
  matrix: Matrix;
  disabled: boolean;
  /** Ends each label, to tell one matrix from another. */
  suffix?: string;
  onSlide: (entry: Entry, value: number) => void;
  onType: (entry: Entry, value: number) => void;
  take?: (entry: Entry) => () => void;
}

/** A slider for each free entry of a shape matrix. */
export function EntrySliders({
  matrix,
  disabled,
  suffix = "",
  onSlide,
  onType,
  take,
}: EntrySlidersProps): ReactNode {
  const editor = useEditor();
  const [wantedRow, setWantedRow] = useState(1);
  const parameters = matrixParameters(matrix);
  const neutral = neutralLike(matrix);
  const rows = [...new Set(parameters.map(({ row }) => row))];
  const shownRow = parameters.length > MOST_SLIDERS ? Math.min(wantedRow, rows.length) : undefined;
  return (
    <>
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
            const label = `Row ${row}, point ${column}${suffix}`;
            return (
              <Slider
                key={label}
                {...{ label, value, disabled }}
                min={0}
                max={1}
                step={0.01}
                reach={max}
                detent={entryOf(neutral, row, column)}
                onChange={(next) => onSlide(entry, next)}
                {...adjustmentEnds(editor)}
                whileInHand={take && (() => take(entry))}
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
                  onCommit={(typed) => onType(entry, typed)}
                />
              </Slider>
            );
          })}
      </div>
    </>
  );
}
