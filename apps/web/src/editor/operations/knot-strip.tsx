import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef } from "react";
import { formatNumber } from "../../ui/number-text.ts";
import { useEditor } from "../editor-context.ts";
import type { SelectedCurve } from "../model/editor-model.ts";
import { chosenKnot, clampKnot, dragKnot, type KnotDrag, setKnot, setMultiplicity } from "./knot-edits.ts";
import styles from "./operations.module.css";
import { attempt } from "./rewrite.ts";
import type { Knot } from "./spline/knots.ts";

/** The inner knots on one page of the strip. */
const PAGE = 12;
const ARROWS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

interface KnotStripProps {
  target: SelectedCurve;
  knots: readonly Knot[];
  chosen: number;
  disabled: boolean;
}

/** The knots along the domain. Arrows move the one with the focus, and Delete removes it. */
export function KnotStrip({ target, knots, chosen, disabled }: KnotStripProps): ReactNode {
  const editor = useEditor();
  const strip = useRef<HTMLDivElement>(null);
  const drag = useRef<{ gesture: KnotDrag; x: number; value: number }>(null);
  const first = Math.max(0, PAGE * Math.floor((chosen - 1) / PAGE));
  const page = knots.slice(first, first + PAGE + 2);
  const [start, end] = [(page[0] as Knot).value, (page.at(-1) as Knot).value];
  const choose = (index: number): void => chosenKnot.write(editor, { shapeId: target.shapeId, index });

  function press(event: PointerEvent, index: number, value: number): void {
    choose(index);
    if (disabled || event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = { gesture: dragKnot(editor, { target, index }), x: event.clientX, value };
  }

  function move({ clientX }: PointerEvent): void {
    if (!drag.current || !strip.current) return;
    const { gesture, x, value } = drag.current;
    gesture.moveTo(value + ((clientX - x) / strip.current.clientWidth) * (end - start));
  }

  function release(): void {
    drag.current?.gesture.release();
    drag.current = null;
  }

  function handleKey(event: KeyboardEvent, index: number, value: number): void {
    const ref = { target, index };
    const way = ARROWS[event.key];
    if (way) {
      const step = (way * (end - start)) / (event.shiftKey ? 20 : 100);
      if (!disabled) attempt(editor, () => setKnot(editor, ref, clampKnot(ref, value + step)));
    } else if (event.key === "Delete" || event.key === "Backspace") {
      if (!disabled) attempt(editor, () => setMultiplicity(editor, ref, 0));
    } else return;
    event.preventDefault();
  }

  return (
    <div className={styles.knots}>
      <div ref={strip} className={styles.strip}>
        {page.slice(1, -1).map(({ value, multiplicity }, offset) => {
          const index = first + 1 + offset;
          return (
            <div
              key={index}
              role="slider"
              tabIndex={0}
              aria-label={`Knot ${index}`}
              aria-valuemin={knots[index - 1]?.value}
              aria-valuemax={knots[index + 1]?.value}
              aria-valuenow={value}
              aria-valuetext={`${formatNumber(value)}, multiplicity ${multiplicity}`}
              aria-readonly={disabled}
              className={styles.knot}
              data-chosen={index === chosen}
              style={{ left: `${(100 * (value - start)) / (end - start)}%` }}
              onFocus={() => choose(index)}
              onPointerDown={(event) => press(event, index, value)}
              onPointerMove={move}
              onPointerUp={release}
              onLostPointerCapture={release}
              onKeyDown={(event) => handleKey(event, index, value)}
            >
              <span>{multiplicity > 1 && multiplicity}</span>
            </div>
          );
        })}
      </div>
      <p className={styles.ends}>
        <span>{formatNumber(start)}</span>
        <span>{knots.length > 2 ? "Knots" : "Double-click the curve for a knot"}</span>
        <span>{formatNumber(end)}</span>
      </p>
    </div>
  );
}
