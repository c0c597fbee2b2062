import { controlPointsOf } from "@tautline/document";
import { createCurve, flatten, type Point } from "@tautline/geometry";
import { type ReactNode, useMemo } from "react";
import { boxAround } from "../model/box.ts";
import { type Example, isSpatial } from "./example.ts";
import { piecesOf } from "./surface-thumbnail.tsx";

const [WIDTH, HEIGHT, MARGIN] = [160, 100, 10];

function pathsOf(example: Example): ReactNode[] {
  const shapes = example.draw();
  if (isSpatial(shapes)) return piecesOf(shapes, WIDTH, HEIGHT, MARGIN);
  const { minX, minY, maxX, maxY } = boxAround(shapes.flatMap(controlPointsOf));
  const zoom = Math.min((WIDTH - 2 * MARGIN) / (maxX - minX), (HEIGHT - 2 * MARGIN) / (maxY - minY));
  const place = ([x, y]: Point): Point => [
    WIDTH / 2 + zoom * (x - (minX + maxX) / 2),
    HEIGHT / 2 - zoom * (y - (minY + maxY) / 2),
  ];
  return shapes.map(({ name, style = {}, curves = [] }) => {
    const outlines = curves.map((spec) =>
      flatten(createCurve({ ...spec, points: spec.points.map(place) }), 0.05),
    );
    return (
      <path
        key={name}
        d={outlines
          .map((outline) => `M${Array.from(outline, (value) => value.toFixed(2)).join(" ")}`)
          .join("")}
        fill={style.fill ?? "none"}
        stroke={style.stroke}
        strokeWidth={style.strokeWidth === undefined ? 1.1 : Math.max(0.5, 2 * zoom * style.strokeWidth)}
      />
    );
  });
}

export function Thumbnail({ example }: { example: Example }): ReactNode {
  const paths = useMemo(() => pathsOf(example), [example]);
  return (
    <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} strokeLinecap="round" strokeLinejoin="round" aria-hidden="true">
      {paths}
    </svg>
  );
}
