import type { PointRef } from "@tautline/document";
import { type PointerEvent, type ReactNode, useMemo } from "react";
import { formatNumber } from "../../ui/number-text.ts";
import { useEditor, useEditorValue } from "../editor-context.ts";
import type { SelectedCurve } from "../model/editor-model.ts";
import { basisWindow, functionAt, spanOfPoint } from "./basis.ts";
import { parameterAt, spansOf } from "./knots.ts";
import styles from "./mathematics.module.css";
import { cutting } from "./mathematics-state.ts";

const [WIDTH, HEIGHT, MARGIN] = [232, 112, 8];

export function BasisPlot({ active }: { active: SelectedCurve }): ReactNode {
  const editor = useEditor();
  const { curve, shapeId, curveId, pointIds } = active;
  const indexOf = (point: PointRef | undefined): number =>
    point?.shapeId === shapeId && point.curveId === curveId ? pointIds.indexOf(point.pointId) : -1;
  const selected = indexOf(useEditorValue((state) => state.selectedPoints.at(-1)));
  const hovered = indexOf(useEditorValue((state) => state.hoveredPoint));
  const share = useEditorValue((state) => {
    const { share, finds } = cutting.read(state);
    return state.preferences.construction && finds === "point" ? share : undefined;
  });
  const u = share === undefined ? undefined : parameterAt(curve, share);
  const about =
    selected < 0 && u !== undefined
      ? spansOf(curve).findLastIndex(({ start }) => start <= u)
      : spanOfPoint(curve, selected);
  const plot = useMemo(() => basisWindow(curve, about), [curve, about]);
  const { start, end, spans, parameters, functions } = plot;

  const x = (at: number): number => MARGIN + ((WIDTH - 2 * MARGIN) * (at - start)) / (end - start);
  const y = (value: number): number => HEIGHT - MARGIN - (HEIGHT - 2 * MARGIN) * value;
  const graph = (values: readonly number[]): string =>
    parameters.map((at, sample) => `${x(at).toFixed(1)},${y(values[sample] ?? 0).toFixed(1)}`).join(" ");

  function pointUnder({
    currentTarget,
    clientX,
    clientY,
  }: PointerEvent<SVGSVGElement>): PointRef | undefined {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    const across = (((clientX - left) * WIDTH) / width - MARGIN) / (WIDTH - 2 * MARGIN);
    const value = (y(0) - ((clientY - top) * HEIGHT) / height) / (y(0) - y(1));
    const pointId = pointIds[functionAt(plot, start + across * (end - start), value) ?? -1];
    return pointId === undefined ? undefined : { shapeId, curveId, pointId };
  }

  function hover(point: PointRef | undefined): void {
    if (indexOf(point) !== hovered) editor.set({ hoveredPoint: point });
  }

  const named = hovered < 0 ? selected : hovered;
  const scrubbed = u !== undefined && start <= u && u <= end ? { u, values: curve.basis(u) } : undefined;
  return (
    <figure className={styles.plot}>
      <svg
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="img"
        aria-label="Plot of the basis functions"
        onPointerMove={(event) => hover(pointUnder(event))}
        onPointerLeave={() => hover(undefined)}
        onPointerDown={(event) => {
          const point = pointUnder(event);
          if (point) editor.select([shapeId], [point]);
        }}
      >
        {[start, ...spans.map((span) => span.end)].map((knot) => (
          <g key={knot}>
            <path className={styles.rule} d={`M${x(knot)} ${y(1)}V${y(0)}`} />
            {curve.spec.kind === "ah-spline" && (
              <path className={styles.knot} d={`M${x(knot)} ${y(0) + 1}l3 5h-6z`} />
            )}
          </g>
        ))}
        {functions.map(({ index, values }) => (
          <polyline key={index} className={styles.function} points={graph(values)} />
        ))}
        {functions
          .filter(({ index }) => index === selected || index === hovered)
          .map(({ index, values }) => (
            <g key={index} className={styles.chosen} data-selected={index === selected}>
              <polygon points={`${x(start)},${y(0)} ${graph(values)} ${x(end)},${y(0)}`} />
              <polyline points={graph(values)} />
            </g>
          ))}
        {scrubbed && (
          <g className={styles.scrubbed}>
            <path d={`M${x(scrubbed.u)} ${y(1)}V${y(0)}`} />
            {functions.map(({ index }) => {
              const value = scrubbed.values[index] ?? 0;
              return value > 0 && <circle key={index} cx={x(scrubbed.u)} cy={y(value)} r={2} />;
            })}
          </g>
        )}
      </svg>
      <figcaption>
        <span>{formatNumber(start)}</span>
        <span>
          {named < 0 ? "Click a function to select its point" : `Point ${named + 1}`}
          {named >= 0 && scrubbed && `: ${formatNumber(scrubbed.values[named] ?? 0)} at u`}
        </span>
        <span>{formatNumber(end)}</span>
      </figcaption>
    </figure>
  );
}
