import type { Frame } from "./frame.ts";
import type { Sketch } from "./sketch.ts";

const CELLS_ACROSS = 160;

/** The cells of a coarse grid that the shapes pass through, as one path. Its size depends on the grid alone. */
export function hatch(sketches: Sketch[], frame: Frame): string {
  const cell = Math.max(frame.width, frame.height) / CELLS_ACROSS;
  const rows = Array.from({ length: CELLS_ACROSS }, () => new Uint8Array(CELLS_ACROSS));
  for (const { samples } of sketches.flatMap((sketch) => sketch.curves)) {
    const cells = frame.place(samples).map((pixels) => pixels / cell);
    for (let at = 2; at < cells.length; at += 2) {
      const [x, y] = [cells[at - 2] as number, cells[at - 1] as number];
      const [dx, dy] = [(cells[at] as number) - x, (cells[at + 1] as number) - y];
      const steps = Math.ceil(Math.max(1, Math.abs(dx), Math.abs(dy)));
      for (let step = 0; step <= steps; step++) {
        const row = rows[Math.floor(y + (dy * step) / steps)];
        if (row) row[Math.floor(x + (dx * step) / steps)] = 1;
      }
    }
  }
  const runs = rows.flatMap((row, y) =>
    Array.from(row.join("").matchAll(/1+/g), (run) => `M${run.index} ${y}.5h${run[0].length}`),
  );
  return `<path transform="scale(${cell})" stroke-width="1" stroke-linecap="butt" opacity=".6" d="${runs.join("")}"/>`;
}
