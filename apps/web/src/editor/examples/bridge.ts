import type { ShapeInput } from "@tautline/document";
import { type Curve, catenary, createCurve, line, type Point, polyline, rectangle } from "@tautline/geometry";
import { COLORS, shape, tinted } from "./example.ts";

/** In metres, from the middle of the deck's top. */
const TOWER = 50;
const TOP = 36;
const ANCHOR = 90;
const BED = -20;
const HANGER_GAP = 5;

/** A catenary's parameter is even in x, so even steps of it give evenly spaced hangers. */
function hangersOf(cable: Curve): Curve[] {
  const count = Math.round(Math.abs(cable.point(1)[0] - cable.point(0)[0]) / HANGER_GAP);
  return Array.from({ length: count - 1 }, (_, index) => {
    const top = cable.point((index + 1) / count);
    return line(top, [top[0], 0]);
  });
}

function tower(x: number): Curve {
  const side = (sign: number): Point[] => [
    [x + 3.5 * sign, BED],
    [x + 2 * sign, -2],
    [x + sign, TOP + 1.5],
  ];
  return polyline([...side(1), ...side(-1).reverse()], { closed: true });
}

function water(): Curve {
  const points = Array.from({ length: 41 }, (_, index): Point => [5 * index - 100, -14 + (index % 2) * 2]);
  return createCurve({ kind: "ah-spline", degree: 3, points });
}

export function drawBridge(): ShapeInput[] {
  const main = catenary({ from: [-TOWER, TOP], to: [TOWER, TOP], sag: 30 });
  const west = catenary({ from: [-ANCHOR, 0], to: [-TOWER, TOP], sag: 5 });
  const east = catenary({ from: [TOWER, TOP], to: [ANCHOR, 0], sag: 5 });
  const cable = { stroke: COLORS.orange, strokeWidth: 0.8 };
  const concrete = { stroke: "none", fill: COLORS.grey };
  return [
    shape("Water", { stroke: COLORS.blue, strokeWidth: 0.4 }, water()),
    shape("Hangers", { stroke: COLORS.grey, strokeWidth: 0.25 }, ...[west, main, east].flatMap(hangersOf)),
    shape(
      "Deck",
      { ...tinted(COLORS.teal), strokeWidth: 0.4 },
      rectangle({ center: [0, -1], width: 200, height: 2 }),
    ),
    shape("West tower", concrete, tower(-TOWER)),
    shape("East tower", concrete, tower(TOWER)),
    shape("West cable", cable, west),
    shape("East cable", cable, east),
    shape("Main cable", cable, main),
  ];
}
