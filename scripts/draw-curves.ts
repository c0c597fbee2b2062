// `pnpm docs:pictures`: draws the pictures of docs/curves.md with the library itself.
import { writeFileSync } from "node:fs";
import {
  type Curve,
  type CurveSpec,
  catenary,
  circle,
  createCurve,
  cycloid,
  flatten,
  hyperbolaArc,
  type Point,
  path,
  reachableRegion,
  workedMatrix,
} from "@tautline/geometry";

const [WIDTH, HEIGHT] = [720, 280];
const COLORS = ["#c2571a", "#1b2224", "#08786f", "#2563c9", "#8b3fc7"];
const GREY = "#8a9496";

function trace(points: readonly Point[]): string {
  return `M${points.map(([x, y]) => `${x.toFixed(1)} ${(HEIGHT - y).toFixed(1)}`).join("L")}`;
}

function drawCurve(curve: Curve, color?: string): string {
  const flat = [...flatten(curve, 0.05)];
  const points = flat.flatMap((x, at): Point[] => (at % 2 ? [] : [[x, flat[at + 1] as number]]));
  return `<path d="${trace(points)}" stroke="${color}" stroke-width="2"/>`;
}

function drawPolygon(spec: CurveSpec): string {
  const end = "closed" in spec && spec.closed ? "Z" : "";
  const dots = spec.points.map(
    ([x, y]) => `<circle cx="${x.toFixed(1)}" cy="${(HEIGHT - y).toFixed(1)}" r="3.5"/>`,
  );
  return `<g stroke="${GREY}"><path d="${trace(spec.points)}${end}" stroke-dasharray="4 4"/><g fill="#fff">${dots.join("")}</g></g>`;
}

function label(text: string, x: number, y: number, color?: string): string {
  return `<text x="${x}" y="${HEIGHT - y}" fill="${color}">${text}</text>`;
}

function save(name: string, parts: string[]): void {
  const head = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" fill="none" font-family="sans-serif" font-size="14" stroke-linejoin="round">`;
  const lines = [
    head,
    `<rect width="${WIDTH}" height="${HEIGHT}" rx="8" fill="#fff"/>`,
    ...parts,
    "</svg>\n",
  ];
  writeFileSync(new URL(`../docs/images/${name}.svg`, import.meta.url), lines.join("\n"));
}

/** Curves on one control polygon, by their captions. */
function saveFamily(name: string, family: [string, CurveSpec][]): void {
  const curves = family.map(
    ([caption, spec], i) =>
      drawCurve(createCurve(spec), COLORS[i]) + label(caption, 560, 190 - 24 * i, COLORS[i]),
  );
  save(name, [...curves, ...family.slice(0, 1).map(([, spec]) => drawPolygon(spec))]);
}

function byAlpha(spec: CurveSpec, alphas: number[]): [string, CurveSpec][] {
  return alphas.map((alpha) => [`alpha ${alpha}`, { ...spec, alpha } as CurveSpec]);
}

const arch: Point[] = [
  [40, 25],
  [130, 255],
  [400, 255],
  [510, 25],
];
const wave: Point[] = [
  [30, 60],
  [100, 255],
  [190, 25],
  [280, 255],
  [370, 25],
  [450, 255],
  [520, 60],
];
const spline: CurveSpec = { kind: "ah-spline", degree: 3, points: wave };

saveFamily("ah-bezier", byAlpha({ kind: "ah-bezier", points: arch }, [-3, 0, 4, 8, 60]));
saveFamily("ah-spline", [
  ...byAlpha(spline, [-2.5, 0, 8]),
  ["40 on the last two", { ...spline, alpha: [0, 0, 0, 0, 0, 40, 40, 0, 0, 0] }],
]);
saveFamily(
  "hyperbolic-bezier",
  byAlpha(
    {
      kind: "hyperbolic-bezier",
      points: [
        [40, 25],
        [90, 255],
        [275, 25],
        [460, 255],
        [510, 25],
      ],
    },
    [0, 2, 4, 6, 12],
  ),
);
saveFamily(
  "quasi-bezier",
  [
    { m: 0.8, w: 0.4 },
    { m: 0.25, w: 0 },
    { m: 0, w: 0 },
  ].map((shape) => [
    `m ${shape.m}, w ${shape.w}`,
    { kind: "quasi-bezier", points: arch, matrix: workedMatrix(4, 3, shape) },
  ]),
);

const swept = createCurve({ ...spline, points: wave.map(([x, y]) => [x * 1.3, y]) });
save("paths", [
  `<path d="${reachableRegion(swept)
    .outlines.map((outline) => `${trace(outline)}Z`)
    .join("")}" fill="#d5efeb"/>`,
  ...Array.from(
    { length: 41 },
    (_, i) => `<path d="${trace(path(swept, i / 10).points)}" stroke="${COLORS[2]}"/>`,
  ),
  drawCurve(swept, COLORS[1]),
  drawPolygon(swept.spec),
]);

save(
  "exact-shapes",
  [
    circle({ center: [90, 140], radius: 60 }),
    catenary({ from: [185, 220], to: [335, 190], sag: 110 }),
    hyperbolaArc({ center: [340, 140], a: 40, b: 35, start: -1.6, end: 1.6 }),
    cycloid({ center: [485, 100], radius: 33 }),
  ].flatMap((curve) => [drawCurve(curve, COLORS[2]), drawPolygon(curve.spec)]),
);
