import { emptyDesign, type ShapeInput } from "@tautline/document";
import { sphere, transformSurface } from "@tautline/geometry";
import { expect, test } from "vitest";
import { drawPicture } from "./draw-picture.ts";

const SIZE = { width: 200, height: 100 };
const draw = (shapes: ShapeInput[], options = {}) =>
  drawPicture({ ...emptyDesign(), shapes }, { ...SIZE, ...options });
const bezier = (...points: number[][]) => ({ kind: "ah-bezier", points }) as ShapeInput["curves"][0];
const outlines = (svg: string) => Array.from(svg.matchAll(/ d="([^"]*)"/g), (match) => match[1]);

test.each([1e-9, 1, 1e9])("a design of size %d is fitted, with y up and depth ignored", (size) => {
  const svg = draw([{ curves: [bezier([0, 0, 5], [size, size, -5])], style: { strokeWidth: size * 1e-9 } }]);
  expect(outlines(svg)).toEqual(["M59 91 141 9"]);
  expect(svg).toContain('stroke-width="0.75"');
});

test("the curve is framed rather than its control points, and its vertices lie on it", () => {
  const [outline] = outlines(draw([{ curves: [bezier([-1, 0], [0, 2], [1, 0])] }]));
  const numbers = outline.slice(1).split(" ").map(Number);
  expect(numbers.length).toBeGreaterThan(20);
  for (let at = 0; at < numbers.length; at += 2) {
    const x = (numbers[at] - 100) / 82;
    expect(Math.abs(91 - 82 * (1 - x * x) - numbers[at + 1])).toBeLessThan(0.2);
  }
});

test("a shape's curves share one path, and hidden shapes neither show nor count", () => {
  const curves = [bezier([0, 0], [1, 2], [2, 0]), bezier([0.5, 0.1], [1, 1], [1.5, 0.1])];
  const ring: ShapeInput = { curves, style: { fill: "teal", fillRule: "evenodd", stroke: "#c00" } };
  const svg = draw([ring]);
  expect(svg).toMatch(/<path fill="teal" fill-rule="evenodd" stroke="#c00" d="M[^M]+M[^M]+"\/>/);
  expect(draw([ring, { hidden: true, curves: [bezier([0, 0], [900, 900])] }])).toBe(svg);
});

test("a line in the paper's colour is drawn in ink, and no text gets into the picture", () => {
  const shape = { name: "<script>", curves: [bezier([0, 0], [1, 1])], style: { stroke: "black" } };
  expect(draw([shape], { background: "#000" })).toMatch(/stroke="#e9edec"[^<]*<path d=/);
  expect(draw([shape], { background: '"/><script>' })).not.toContain("<script");
});

test("nothing, a dot, and a speck far from the origin all give a picture", () => {
  expect(outlines(draw([{ curves: [], unreadable: "broken" }]))).toEqual([]);
  expect(outlines(draw([{ curves: [bezier([3, 3], [3, 3])] }]))).toEqual(["M100 50h0"]);
  const speck = draw([{ curves: [bezier([1e9, 0], [1e9 + 1e-5, 1e-5])] }]);
  expect(outlines(speck)).toHaveLength(1);
  expect(speck).not.toMatch(/NaN|Infinity/);
  expect(draw([{ curves: [bezier([0, 0], [1, 1])], style: { strokeWidth: 1e308 } }])).not.toMatch(
    /NaN|Infinity/,
  );
});

test("a crowd of shapes stays small, with the largest drawn and the rest hatched", () => {
  const crowd = Array.from({ length: 20_000 }, (_, at) => {
    const [x, y] = [at % 200, Math.floor(at / 200)];
    return { curves: [bezier([x, y], [x + 0.5, y + 0.5])] };
  });
  const svg = draw([...crowd, { curves: [bezier([0, 0], [200, 100])], style: { stroke: "red" } }]);
  expect(svg.length).toBeLessThan(400_000);
  expect(svg).toContain('stroke="red"');
  expect(outlines(svg).at(-1)).toMatch(/^(M\d+ \d+\.5h\d+)+$/);
});

test("a sphere is round, and lit from the upper left", () => {
  const svg = draw([{ surface: sphere({ radius: 3 }).spec }]);
  const facets = Array.from(
    svg.matchAll(/fill="#(\w\w)\w{4}" stroke="\S+" d="M(\S+) (\S+)/g),
    ([, red, x, y]) => ({
      red: Number(`0x${red}`),
      x: x - 100,
      y: y - 50,
    }),
  );
  expect(Math.max(...facets.map(({ x, y }) => Math.hypot(x, y)))).toBeCloseTo(41, 0);
  const brightest = facets.slice(facets.length / 2).reduce((most, one) => (one.red > most.red ? one : most));
  expect([brightest.x < -5, brightest.y < -5]).toEqual([true, true]);
});

test("a crowd of surfaces stays within the size", () => {
  const surface = sphere({ radius: 1 }).spec;
  const crowd = Array.from({ length: 400 }, (_, at) => ({
    surface: transformSurface(surface, [1, 0, 0, 1, at % 20, at / 20]),
  }));
  expect(draw(crowd).length).toBeLessThan(400_000);
});
