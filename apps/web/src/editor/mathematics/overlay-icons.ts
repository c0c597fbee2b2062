import { createLucideIcon, type LucideIcon } from "lucide-react";

function icon(name: string, ...strokes: string[]): LucideIcon {
  return createLucideIcon(
    name,
    strokes.map((d) => ["path", { d, key: d }]),
  );
}

function ring(x: number, y: number, radius: number): string {
  return `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
}

export const OVERLAY_ICONS = {
  controlPolygon: icon(
    "control-polygon",
    "M4.5 17 7.5 8M10 6h4M16.5 8l3 9",
    ring(4, 19, 2),
    ring(8, 6, 2),
    ring(16, 6, 2),
    ring(20, 19, 2),
  ),
  convexHull: icon("convex-hull", "M3 15 7 4l12 2 2 10-9 5z", ring(12, 12, 0.5)),
  knots: icon("knots", "M2 19c1-4 3-7 6-9M16 10c3 2 5 5 6 9", "m12 5 4 4-4 4-4-4z"),
  curvatureComb: icon(
    "curvature-comb",
    "M4 20c2-8 14-8 16 0",
    "M12 14V4M8.5 15 6 7M15.5 15 18 7M5.5 17.5 2 13M18.5 17.5 22 13",
  ),
  inflections: icon("inflections", "M2 20c5 0 7-1 8.5-5M13.5 9C15 5 17 4 22 4", ring(12, 12, 3)),
  paths: icon("paths", "M3 20c4-7 14-7 18 0", "M3 20 8 5h8l5 15", "M12 14.5V5"),
  construction: icon("corner-cutting", "M3 20 12 4l9 16", "M7 13h10", ring(12, 13, 1.5)),
  basisPlot: icon("basis-plot", "M2 20h20", "M2 17C6 17 5 5 9 5s3 12 7 12", "M8 17c4 0 3-12 7-12s3 12 7 12"),
};
