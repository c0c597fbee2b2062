import type { ShapeInput } from "@tautline/document";
import { circle, hyperbolaArc, line } from "@tautline/geometry";
import { COLORS, GUIDE, shape } from "./example.ts";

const [A, B, REACH] = [40, 30, 1.8];

export function drawHyperbola(): ShapeInput[] {
  const branch = { a: A, b: B, start: -REACH, end: REACH };
  const [x, y] = [A * Math.cosh(REACH), B * Math.cosh(REACH)];
  const foci = [-1, 1].map((side) => circle({ center: [side * Math.hypot(A, B), 0], radius: 2.5 }));
  return [
    shape("Asymptotes", GUIDE, line([-x, -y], [x, y]), line([-x, y], [x, -y])),
    shape("Foci", { stroke: "none", fill: COLORS.orange }, ...foci),
    shape("Left branch", { stroke: COLORS.violet }, hyperbolaArc({ ...branch, rotation: Math.PI })),
    shape("Right branch", { stroke: COLORS.violet }, hyperbolaArc(branch)),
  ];
}
