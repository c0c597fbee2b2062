import { type ReactNode, useEffect, useRef } from "react";
import styles from "../parameters.module.css";
import { degreeOf, type Matrix, orderOf } from "./degree.ts";
import type { Entry } from "./matrix-edits.ts";

interface MatrixTableProps {
  matrix: Matrix;
  free: readonly Entry[];
  inHand: Entry | undefined;
}

/** The free entries stand out; the one in hand is lit, and so is its mirror image. */
export function MatrixTable({ matrix, free, inHand }: MatrixTableProps): ReactNode {
  const frame = useRef<HTMLElement>(null);
  const freePlaces = new Set(free.map(({ row, column }) => `${row} ${column}`));
  const [row, column] = [inHand?.row, inHand?.column];

  // By hand, as `scrollIntoView` would also move the inspector, and the slider from under the pointer.
  useEffect(() => {
    if (row === undefined || column === undefined) return;
    const cell = frame.current?.querySelector("table")?.rows[row]?.cells[column];
    if (!cell || !frame.current) return;
    const { clientWidth, clientHeight } = frame.current;
    frame.current.scrollTo(cell.offsetLeft - clientWidth / 2, cell.offsetTop - clientHeight / 2);
  }, [row, column]);

  function roleOf(i: number, j: number): string | undefined {
    if (i === row && j === column) return "in-hand";
    if (degreeOf(matrix) - i === row && orderOf(matrix) - j === column) return "mirror";
    return freePlaces.has(`${i} ${j}`) ? "free" : undefined;
  }

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section ref={frame} className={styles.matrix} tabIndex={0} aria-label="Matrix entries">
      <table>
        <tbody>
          {[...matrix.entries()].map(([i, entries]) => (
            <tr key={i}>
              {[...entries.entries()].map(([j, entry]) => (
                <td key={j} data-role={roleOf(i, j)}>
                  {Number(entry.toFixed(2))}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
