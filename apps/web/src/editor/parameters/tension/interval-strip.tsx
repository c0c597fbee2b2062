import { useVirtualizer } from "@tanstack/react-virtual";
import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  useEffect,
  useId,
  useRef,
  useState,
} from "react";
import { Button } from "../../../ui/button.tsx";
import { formatNumber } from "../../../ui/number-text.ts";
import { useEditor, useEditorValue } from "../../editor-context.ts";
import { type Interval, intervalsOf } from "../intervals.ts";
import styles from "../parameters.module.css";
import { chooseIntervals, chosenIntervals, hoveredInterval, intervalsAtPoints } from "./chosen-intervals.ts";
import { type AlphaSpec, tensionScale } from "./scale.ts";
import { alphaOn } from "./tension.ts";

const LEAST_CELL_WIDTH = 20;

function placesBetween(a: number, b: number): number[] {
  return Array.from({ length: Math.abs(b - a) + 1 }, (_, i) => Math.min(a, b) + i);
}

/** A cell for each knot interval of the active spline, with a bar that shows its tension. */
export function IntervalStrip({ spec }: { spec: AlphaSpec }): ReactNode {
  const editor = useEditor();
  const id = useId();
  const places = useEditorValue(() => chosenIntervals(editor));
  const hasPoints = useEditorValue(({ selectedPoints }) => selectedPoints.length > 0);
  const strip = useRef<HTMLDivElement>(null);
  const anchor = useRef(0);
  const sweeping = useRef(false);
  const [cursor, setCursor] = useState(0);
  const intervals = intervalsOf(spec);
  const count = intervals.length;
  const cells = useVirtualizer({
    horizontal: true,
    count,
    overscan: 4,
    getScrollElement: () => strip.current,
    estimateSize: () => LEAST_CELL_WIDTH,
  });
  const scale = tensionScale(spec);
  const chosen = new Set(places);
  const hover = (place?: number): void => hoveredInterval.write(editor, place);
  useEffect(() => () => hoveredInterval.write(editor, undefined), [editor]);

  function choose(place: number, how: "only" | "range" | "toggle"): void {
    setCursor(place);
    if (how !== "range") anchor.current = place;
    if (how !== "toggle") chooseIntervals(editor, placesBetween(Math.min(anchor.current, count - 1), place));
    else
      chooseIntervals(editor, chosen.has(place) ? places.filter((one) => one !== place) : [...places, place]);
  }

  function placeUnder({ currentTarget, clientX }: PointerEvent): number {
    const { left, width } = currentTarget.getBoundingClientRect();
    return Math.min(count - 1, Math.max(0, Math.floor((count * (clientX - left)) / width)));
  }

  function press(event: PointerEvent): void {
    if (event.pointerType === "touch" || event.button !== 0) return;
    const place = placeUnder(event);
    const toggles = event.ctrlKey || event.metaKey || (places.length === 1 && chosen.has(place));
    choose(place, event.shiftKey && places.length > 0 ? "range" : toggles ? "toggle" : "only");
    sweeping.current = !event.ctrlKey && !event.metaKey;
  }

  function move(event: PointerEvent): void {
    const place = placeUnder(event);
    if (place !== hoveredInterval.read(editor.state)) hover(place);
    sweeping.current &&= event.buttons === 1;
    if (sweeping.current && place !== cursor) choose(place, "range");
  }

  function handleKey(event: KeyboardEvent): void {
    const step = places.length > 0 ? 1 : 0;
    const to = { ArrowLeft: cursor - step, ArrowRight: cursor + step, Home: 0, End: count - 1 }[event.key];
    if (to !== undefined) {
      const place = Math.min(count - 1, Math.max(0, to));
      choose(place, event.shiftKey ? "range" : "only");
      cells.scrollToIndex(place);
    } else if (event.key === " ") choose(Math.min(cursor, count - 1), "toggle");
    else if (event.key === "Escape") chooseIntervals(editor, []);
    else return;
    event.preventDefault();
  }

  function chooseAtPoints(): void {
    const found = intervalsAtPoints(editor);
    chooseIntervals(editor, found);
    cells.scrollToIndex(found[0] ?? 0, { align: "center" });
  }

  const items = cells.getVirtualItems();
  return (
    <div className={styles.group}>
      <div className={styles.caption}>
        <span>{places.length > 0 ? `${places.length} of ${count} intervals` : `All ${count} intervals`}</span>
        {hasPoints && (
          <Button
            variant="ghost"
            size="small"
            title="Choose the intervals at the selected points"
            onClick={chooseAtPoints}
          >
            At points
          </Button>
        )}
        {places.length > 0 && (
          <Button
            variant="ghost"
            size="small"
            aria-label="All intervals"
            onClick={() => chooseIntervals(editor, [])}
          >
            All
          </Button>
        )}
      </div>
      <div
        ref={strip}
        className={styles.strip}
        role="listbox"
        aria-label="Intervals"
        aria-multiselectable
        aria-orientation="horizontal"
        aria-activedescendant={items.some(({ index }) => index === cursor) ? `${id}-${cursor}` : undefined}
        tabIndex={0}
        onKeyDown={handleKey}
      >
        <div
          className={styles.cells}
          style={{ minWidth: count * LEAST_CELL_WIDTH }}
          onPointerDown={press}
          onPointerMove={move}
          onPointerUp={(event) => event.pointerType === "touch" && choose(placeUnder(event), "toggle")}
          onPointerLeave={() => hover()}
        >
          {items.map(({ index: place }) => {
            const interval = intervals[place] as Interval;
            const alpha = alphaOn(spec, interval);
            const tension = scale.toTension(alpha * (interval.to - interval.from));
            const label = `Interval ${place + 1}, alpha ${formatNumber(alpha)}`;
            const share = (part: number): string => `${(100 * part) / (1 - scale.min)}%`;
            return (
              // biome-ignore lint/a11y/useFocusableInteractive: the list keeps the focus, and names its active option
              <div
                key={place}
                id={`${id}-${place}`}
                className={styles.cell}
                style={{ left: `${(100 * place) / count}%`, width: `${100 / count}%` }}
                role="option"
                title={label}
                aria-label={label}
                aria-selected={chosen.has(place)}
                aria-posinset={place + 1}
                aria-setsize={count}
              >
                <span
                  className={styles.bar}
                  style={{
                    bottom: share(Math.min(tension, 0) - scale.min),
                    height: share(Math.abs(tension)),
                  }}
                />
              </div>
            );
          })}
        </div>
      </div>
    </div>
  );
}
