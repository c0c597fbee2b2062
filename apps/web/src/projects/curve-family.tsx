import { createCurve } from "@tautline/geometry";
import type { ReactNode } from "react";

const POINTS: [number, number][] = [
  [20, 150],
  [130, 14],
  [290, 206],
  [440, 14],
  [540, 150],
];
const ALPHAS = [-3, 0, 4, 7, 12, 26];
const HIGHLIGHTED = 7;

function polyline(alpha: number): string {
  const coordinates = createCurve({ kind: "ah-spline", degree: 3, points: POINTS, alpha }).sample(161);
  return Array.from(coordinates, (coordinate) => coordinate.toFixed(1)).join(" ");
}

export function CurveFamily(): ReactNode {
  return (
    <svg
      viewBox="0 0 560 220"
      fill="none"
      role="img"
      aria-label="One curve at six tensions, on the same control points"
    >
      <polyline points={POINTS.join(" ")} stroke="var(--border-strong)" strokeDasharray="3 4" />
      {ALPHAS.map((alpha) => (
        <polyline
          key={alpha}
          points={polyline(alpha)}
          stroke="var(--accent)"
          strokeWidth={alpha === HIGHLIGHTED ? 2.5 : 1.25}
          opacity={alpha === HIGHLIGHTED ? 1 : 0.32}
        />
      ))}
      {POINTS.map(([x, y]) => (
        <circle
          key={x}
          cx={x}
          cy={y}
          r="4.5"
          fill="var(--surface)"
          stroke="var(--accent)"
          strokeWidth="1.75"
        />
      ))}
    </svg>
  );
}
