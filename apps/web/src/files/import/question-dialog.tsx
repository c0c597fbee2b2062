import { controlPointsOf, curvesOf, type Units } from "@tautline/document";
import type { ReadOptions } from "@tautline/formats";
import { type ReactNode, useMemo, useState } from "react";
import { parseLength } from "../../editor/inspector/length-text.ts";
import { NumberField } from "../../ui/number-field.tsx";
import { Select } from "../../ui/select.tsx";
import { FileDialog } from "../file-dialog.tsx";
import styles from "../files.module.css";
import { counted, extentText, UNIT_OPTIONS } from "../wording.ts";
import type { Reading } from "../work/jobs.ts";
import { useJob } from "../work/use-job.ts";
import { lacksUnits } from "./import-files.ts";
import type { Question } from "./import-state.ts";

type Way = NonNullable<ReadOptions["points"]>;

const WAYS: readonly { value: Way; label: string; hint: string }[] = [
  { value: "through", label: "Through the points", hint: "A spline that meets every one." },
  { value: "fit", label: "Fit", hint: "Fewer control points, within a tolerance." },
  { value: "control", label: "Control points", hint: "The points steer the spline." },
];

function factsOf({ design, extent }: Reading): Record<string, string> {
  const curves = design.shapes.flatMap(curvesOf);
  const surfaces = design.shapes.filter(({ surface }) => surface).length;
  const points = design.shapes.reduce((sum, shape) => sum + controlPointsOf(shape).length, 0);
  const kinds = [counted(curves.length, "curve"), ...(surfaces > 0 ? [counted(surfaces, "surface")] : [])];
  return {
    Size: extentText(extent, design.units),
    Result: `${kinds.join(", ")}, ${counted(points, "control point")}`,
  };
}

/** The power of ten nearest below a thousandth of the size. */
function likelyTolerance({ extent }: Reading): number {
  return Number(`1e${Math.floor(Math.log10(Math.max(...extent.size) || 1)) - 3}`);
}

export function QuestionDialog({ file, first, units: likely, answer }: Question): ReactNode {
  const isList = first.format === "points";
  const unitless = lacksUnits(first);
  const [way, setWay] = useState<Way>("through");
  const [units, setUnits] = useState<Units>(isList && unitless ? likely : first.design.units);
  const [tolerance, setTolerance] = useState(() => likelyTolerance(first));

  const input = useMemo(() => {
    const otherUnits = units !== first.design.units;
    if (way === "through" && !otherUnits) return undefined;
    const options = { fileName: file.name, points: way, units: otherUnits ? units : undefined };
    return { file, options: way === "fit" ? { ...options, tolerance } : options };
  }, [file, first, way, units, tolerance]);
  const job = useJob("read", input);

  return (
    <FileDialog<Reading>
      title={`Import ${file.name}`}
      description={isList ? "Choose what the points become." : "The file does not say what units it is in."}
      job={job.error ? job : { ...job, result: job.result ?? first }}
      facts={factsOf}
      confirm="Import"
      onConfirm={answer}
      onClose={() => answer()}
    >
      {isList && (
        <div role="radiogroup" aria-label="The points become" className={styles.ways}>
          {WAYS.map(({ value, label, hint }) => (
            <label key={value}>
              <input type="radio" name="way" checked={value === way} onChange={() => setWay(value)} />
              {label}
              <small>{hint}</small>
            </label>
          ))}
        </div>
      )}
      <Select label="Units" value={units} options={UNIT_OPTIONS} disabled={!unitless} onChange={setUnits} />
      {way === "fit" && (
        <NumberField
          label={`Tolerance (${units})`}
          value={tolerance}
          min={1e-9}
          step={likelyTolerance(first)}
          parse={(text) => parseLength(text, units)}
          onCommit={setTolerance}
        />
      )}
    </FileDialog>
  );
}
