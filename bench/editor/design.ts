import { type DesignInput, emptyDesign } from "@tautline/document";
import type { CurveSpec } from "@tautline/geometry";

export type Vec = [number, number];

const CELL = 100;

export interface Sheet {
  readonly design: DesignInput;
  /** The shape that is dragged and edited, near the middle. */
  readonly target: { readonly id: string; readonly spec: CurveSpec };
}

/** Each curve is a shape of its own, in a grid twice as wide as high. Its box overlaps those of its eight neighbours. */
export function sheetOf(curves: number): Sheet {
  const columns = Math.round(Math.sqrt(2 * curves));
  const shapes = Array.from({ length: curves }, (_, index) => {
    const [x, y] = [CELL * (index % columns), CELL * Math.floor(index / columns)];
    const sway = 10 * Math.sin(index);
    const points: Vec[] = [
      [x, y],
      [x + 30 + sway, y + 110],
      [x + 80, y + 70 + sway],
      [x + 120, y + 20],
    ];
    const spec: CurveSpec =
      index % 2 === 0
        ? { kind: "ah-bezier", points, alpha: index % 9 }
        : { kind: "ah-spline", degree: 2, points, alpha: index % 5 };
    return { id: `shape-${index}`, name: `Curve ${index}`, curves: [spec] };
  });
  const index = columns * Math.floor(curves / columns / 2) + columns / 2;
  return {
    design: { ...emptyDesign(), shapes },
    target: { id: shapes[index].id, spec: shapes[index].curves[0] },
  };
}
