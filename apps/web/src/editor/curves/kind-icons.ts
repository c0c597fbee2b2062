import type { CurveKind } from "@tautline/geometry";
import { createLucideIcon, type LucideIcon } from "lucide-react";

export function curveIcon(name: string, curve: string, dots: [number, number][] = []): LucideIcon {
  return createLucideIcon(name, [
    ["path", { d: curve, key: "curve" }],
    ...dots.map(([cx, cy]): ["circle", Record<string, string>] => [
      "circle",
      { cx: `${cx}`, cy: `${cy}`, r: "1.25", fill: "currentColor", key: `${cx} ${cy}` },
    ]),
  ]);
}

export const KIND_ICONS: Readonly<Record<CurveKind, LucideIcon>> = {
  "ah-spline": curveIcon("ah-spline", "M3 17C5 4 10 4 12 12s7 8 9-5", [
    [3, 17],
    [21, 7],
  ]),
  "ah-bezier": curveIcon("ah-bezier", "M3 19C4 6 20 6 21 19", [
    [4, 5],
    [20, 5],
  ]),
  "hyperbolic-bezier": curveIcon("hyperbolic-bezier", "M3 4l6 9.5q3 4.5 6 0L21 4", [[12, 21]]),
  "quasi-bezier": curveIcon("quasi-bezier", "M3 20C3 0 21 0 21 20M3 20c4-10 14-10 18 0", [
    [3, 20],
    [21, 20],
  ]),
};

export const SURFACE_ICON: LucideIcon = curveIcon(
  "surface",
  "M2 17Q8 13 15 20Q17 12 22 9Q16 2 9 5Q4 9 2 17M4.75 10Q11 7 17.75 13.25M8.25 15.75Q10.5 8 15.75 4.75",
);
