import { type ReactNode, useEffect, useState } from "react";
import { formatNumber } from "../../ui/number-text.ts";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { Note } from "../inspector/section.tsx";
import styles from "./mathematics.module.css";
import { type Spotlight, spotlight } from "./mathematics-state.ts";
import type { Measures } from "./measures.ts";
import { type Reading, watchMeasures } from "./watch-measures.ts";

const MOST_RINGED = 500;

function areaText({ area, areaIsEstimate }: Measures, units: string): string {
  if (area === undefined) return "Not closed";
  return `${areaIsEstimate ? `≈ ${Number(area.toPrecision(3))}` : formatNumber(area)} ${units}²`;
}

function radiusText({ tightest }: Measures, units: string): string {
  if (!tightest) return "Straight";
  return tightest.radius === 0 ? "0, at a corner" : `${formatNumber(tightest.radius)} ${units}`;
}

export function MeasureList(): ReactNode {
  const editor = useEditor();
  const selection = useEditorValue((state) => state.selection);
  const units = useEditorValue(() => editor.design.units);
  const [{ measures, refusal, stale }, setReading] = useState<Reading>({});

  useEffect(() => {
    setReading((last) => ({ ...last, stale: true }));
    return watchMeasures(editor, selection, setReading);
  }, [editor, selection]);

  if (refusal) return <Note>This cannot be measured: {refusal}</Note>;
  const crossings = measures?.crossings ?? [];
  return (
    <dl className={styles.measures} aria-busy={stale}>
      <Measure
        name={selection.length > 1 ? "Total length" : "Length"}
        text={measures && `${formatNumber(measures.length)} ${units}`}
      />
      <Measure
        name={selection.length > 1 ? "Total area" : "Area"}
        text={measures && areaText(measures, units)}
      />
      <Measure
        name="Least radius"
        text={measures && radiusText(measures, units)}
        place={measures?.tightest}
      />
      {crossings.length > 0 && (
        <Measure
          name="Self-intersections"
          text={String(crossings.length)}
          place={{ points: crossings.slice(0, MOST_RINGED) }}
        />
      )}
    </dl>
  );
}

function Measure({ name, text = "…", place }: { name: string; text?: string; place?: Spotlight }): ReactNode {
  return (
    <div>
      <dt>{name}</dt>
      <dd>{place ? <Locator place={place} text={text} /> : text}</dd>
    </div>
  );
}

/** Rings the place while it is pointed at or has the focus; a click brings the place to the middle of the view. */
function Locator({ place, text }: { place: Spotlight; text: string }): ReactNode {
  const editor = useEditor();
  const [lit, setLit] = useState(false);

  useEffect(() => {
    if (!lit) return;
    spotlight.write(editor, place);
    return () => spotlight.write(editor, undefined);
  }, [editor, lit, place]);

  function centre(): void {
    const [point] = place.points;
    if (point) editor.set({ camera: { ...editor.state.camera, x: point[0], y: point[1] } });
  }

  return (
    <button
      type="button"
      title="Show where"
      onPointerEnter={() => setLit(true)}
      onPointerLeave={() => setLit(false)}
      onFocus={() => setLit(true)}
      onBlur={() => setLit(false)}
      onClick={centre}
    >
      {text}
    </button>
  );
}
