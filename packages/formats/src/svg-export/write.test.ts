import { type DesignInput, unitFactor } from "@tautline/document";
import {
  bounds,
  catenary,
  circle,
  createCurve,
  deviation,
  ellipseArc,
  line,
  transform,
} from "@tautline/geometry";
import { describe, expect, test } from "vitest";
import { designOf, PLATE } from "../drawing/testing/designs.ts";
import { importFile } from "../reading/import-file.ts";
import { exportFile } from "../writing/export-file.ts";
import { embedDesign, embeddedDesign } from "./embedded.ts";

const write = async (design: DesignInput, options = {}) =>
  new TextDecoder().decode((await exportFile(design, "svg", options)).bytes);
const strip = (svg: string) => svg.replace(/<metadata>.*<\/metadata>/s, "");

test.each([
  ["mm", 'width="100mm" height="60mm" viewBox="0 0 100 60"'],
  ["cm", 'width="10cm" height="6cm" viewBox="0 0 10 6"'],
  ["m", 'width="100mm" height="60mm" viewBox="0 0 100 60"'],
  ["ft", 'width="3.937007874in" height="2.3622047244in"'],
])("the size is the same in %s", async (units, size) => {
  expect(await write(designOf(PLATE), { units })).toContain(size);
});

test.each([1e-9, 1, 1e9])("a line of length %d has a stroke that shows and is not clipped", async (size) => {
  const svg = await write(designOf([{ curves: [line([0, 0], [size, 0]).spec] }]));
  const [width, height, stroke] =
    /viewBox="0 0 (\S+) (\S+)".*stroke-width="(\S+)"/s.exec(svg)?.slice(1) ?? [];
  expect([width, height, stroke].map((text) => Number(text) / size)).toEqual(
    [1.0025, 0.0025, 0.0025].map((share) => expect.closeTo(share, 9)),
  );
});

test("nothing, a dot, and a fill without area all have a page", async () => {
  const flat = { style: { fill: "red", stroke: "none" }, curves: [line([0, 0], [9, 0]).spec] };
  for (const shapes of [[], [{ curves: [line([3, 3], [3, 3]).spec] }], [flat]]) {
    const sides = /viewBox="0 0 (\S+) (\S+)"/.exec(await write(designOf(shapes)))?.slice(1) ?? [];
    expect(sides.map((side) => Number(side) > 0)).toEqual([true, true]);
  }
});

describe("the design inside", async () => {
  const design = designOf(
    [
      ...PLATE.map((shape, at) => ({ id: `s${at}`, ...shape })),
      {
        id: "n",
        name: ' </title><script>&"\n]]> é😀\u0001\uffff ',
        style: {},
        curves: [circle({ radius: 1 / 3 }).spec],
      },
      {
        id: "h",
        name: "Hidden",
        hidden: true,
        locked: true,
        style: { layer: "a b" },
        curves: PLATE[2].curves,
      },
    ],
    "ft",
  );
  const svg = await write(design, { units: "mm" });

  test("names stay text, in ASCII", () => {
    expect(svg).toMatch(/^[ -~\n]+$/);
    expect(svg).not.toContain("<script");
  });

  test.each<[string, (svg: string) => string]>([
    ["nothing", (text) => text],
    ["indenting and line endings", (text) => text.replace(/>\n?</g, ">\r\n\t<").replaceAll(" L", "\r\n   L")],
    ["wrapping", (text) => text.replaceAll("],[", "],\n  [")],
    ["attribute order and quotes", (text) => text.replace(/(fill="\S+") (.*?) d="(.*?)"/g, "d='$3' $2 $1")],
    ["escaping", (text) => text.replaceAll('"kind"', "&quot;kind&quot;").replaceAll("&#233;", "é")],
    [
      "other prefixes",
      (text) => text.replace(/(<\/?)(svg|path|title|metadata)/g, "$1s:$2").replace("xmlns=", "xmlns:s="),
    ],
    [
      "saving in Inkscape",
      (text) =>
        text
          .replace("<title>", '<!-- --><defs id="d"/><inkscape:page x="1"/><title>')
          .replace("<svg", '<svg id="a" version="1.1"'),
    ],
  ])("survives %s", (_, change) => {
    expect(embeddedDesign(change(svg))).toEqual(design);
  });

  test("takes a name that was given elsewhere", () => {
    const renamed = svg.replace('label="Pane"', 'label="Window"').replace("<title>Cable", "<title>Chain");
    const { shapes } = embeddedDesign(renamed) as DesignInput;
    expect(shapes.slice(1, 3)).toEqual([
      { ...design.shapes[1], name: "Window" },
      { ...design.shapes[2], name: "Chain" },
    ]);
  });

  test.each<[string, string | RegExp, string]>([
    ["a moved node", / L\d/, " L77"],
    ["a transform", "<path ", '<path transform="scale(2)" '],
    ["a colour", "#008080", "#008081"],
    ["a style sheet", "<path ", "<style>path{fill:red}</style><path "],
    ["a size", ' width="', ' width="1'],
    ["a new shape", "</svg>", '<circle r="1"/></svg>'],
    ["a removed shape", /<path.*\n/, ""],
    ["a shape put away", /<path.*\n/, "<defs>$&</defs>"],
    ["a changed digit in the design", '"strokeWidth":4', '"strokeWidth":5'],
    ["a cut", /"Hidden".*/s, ""],
    ["endless nesting", "</svg>", "<g>".repeat(100_000)],
  ])("is not trusted after %s", (_, from, to) => {
    expect(embeddedDesign(svg.replace(from, to))).toBe("edited");
  });

  test("is not trusted if it is no design, or not the one drawn, whatever its fingerprint", () => {
    const bare = strip(svg);
    const holding = (content: DesignInput) =>
      bare.replace("</svg>", () => `${embedDesign(content, bare)}</svg>`);
    expect(embeddedDesign(holding(design))).toEqual(design);
    expect(embeddedDesign(holding({ ...design, version: 2 } as never))).toBe("edited");
    expect(embeddedDesign(holding(designOf([])))).toBe("edited");
    expect(embeddedDesign(bare)).toBeUndefined();
  });
});

test.each(["mm", "in", "m", "pt"])(
  "without the design inside, size and shape survive a round trip in %s",
  async (units) => {
    const curves = [
      ellipseArc({ radiusX: 40, radiusY: 15, rotation: 0.5, start: 1, sweep: -4 }),
      catenary({ from: [0, 30], to: [80, 50], sag: 35 }),
    ];
    const design = designOf(curves.map(({ spec }) => ({ curves: [spec] })));
    const bytes = new TextEncoder().encode(strip(await write(design, { units })));
    const { design: back } = await importFile(bytes, { format: "svg" });
    const scale = unitFactor(back.units, "mm");
    const read = back.shapes.map((shape) =>
      transform(createCurve(shape.curves[0]), [scale, 0, 0, scale, 0, 0]),
    );
    const [x, y] = bounds(curves[0]).min.map((value, axis) => value - bounds(read[0]).min[axis]);
    const gaps = read.map((curve, at) => deviation(transform(curve, [1, 0, 0, 1, x, y]), curves[at]));
    expect(gaps[0]).toBeLessThan(1e-6);
    expect(gaps[1]).toBeLessThan(0.01);
  },
);
