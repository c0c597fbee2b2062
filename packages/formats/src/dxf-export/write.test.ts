import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { CASES, DOT, designOf, expectAlong, HIGH_DEGREE, NAMES, TOLERANCE } from "../cad/testing/cases.ts";
import { importFile } from "../reading/import-file.ts";
import { lacksProgram } from "../testing/programs.ts";
import { exportFile } from "../writing/export-file.ts";

const PYTHON = "/usr/bin/python3";
const cases = Object.entries(CASES);
const curves = [CASES.circle.spec];
const write = (...design: Parameters<typeof designOf>) =>
  exportFile(designOf(...design), "dxf", { tolerance: TOLERANCE });

const files = {
  curves: await write(cases.map(([name, { spec }]) => ({ name, curves: [spec] }))),
  awkward: await write([{ curves: [HIGH_DEGREE, DOT] }]),
  names: await write(NAMES.map((name) => ({ name, curves: [DOT, ...curves] }))),
  styles: await write([
    { name: "Cut", curves, style: { stroke: "#f01", strokeWidth: 0.34 } },
    { name: "Cut", curves, style: { stroke: "black", strokeWidth: 5 } },
    { name: "Plate", curves, style: { stroke: "none", fill: "teal" } },
  ]),
  inches: await write([{ curves }], "in"),
  pixels: await write([{ curves }], "px"),
  empty: await write([]),
};
const textOf = ({ bytes }) => new TextDecoder().decode(bytes);

test("handles are unique and below the seed, pointers lead somewhere, and no string is too long", () => {
  const lines = textOf(files.names).split("\r\n");
  const pairs = lines.flatMap((code, at) => (at % 2 === 0 && code ? [[Number(code), lines[at + 1]]] : []));
  const valuesOf = (...codes) =>
    pairs.filter(([code]) => codes.includes(code)).map(([, value]) => `${value}`);
  const [seed, ...handles] = valuesOf(5, 105);
  const unhandled = ["SECTION", "ENDSEC", "ENDTAB", "CLASS", "EOF"];
  expect(new Set(handles).size).toBe(valuesOf(0).filter((type) => !unhandled.includes(type)).length);
  expect(Math.max(...handles.map((handle) => Number(`0x${handle}`)))).toBeLessThan(Number(`0x${seed}`));
  expect(valuesOf(330, 340, 350, 390).filter((to) => to !== "0" && !handles.includes(to))).toEqual([]);
  expect(lines.filter((line) => Buffer.byteLength(line) >= 255 || /[\r\n]/.test(line))).toEqual([]);
  // A lenient reader would supply these without a word.
  expect(valuesOf(2)).toEqual(
    expect.arrayContaining("VPORT LTYPE LAYER STYLE VIEW UCS APPID DIMSTYLE BLOCK_RECORD ACAD".split(" ")),
  );
  expect(valuesOf(100)).toEqual(expect.arrayContaining(["AcDbEntity", "AcDbSpline", "AcDbDimStyleTable"]));
});

test("what is lost or changed is noted", () => {
  const messages = ({ notes }) => notes.map(({ message }) => message);
  expect(messages(files.curves)).toEqual([]);
  expect([files.awkward, files.styles, files.pixels].flatMap(messages)).toEqual([
    "Wrote 1 curve of a degree above 11 as cubic, within the tolerance.",
    "Wrote 1 curve of no length as a point.",
    "Wrote 1 filled shape in outline only.",
    "Narrowed 1 stroke to 2.11 mm, the widest that DXF has.",
    "CAD has no px, so the file is in millimetres, at the same size.",
  ]);
  expect([files.inches.deviation, files.awkward.deviation]).toEqual([0, TOLERANCE]);
});

test("our own reader finds each shape again, by its exact name", async () => {
  const names = NAMES.filter(Boolean);
  const { bytes } = await write(names.map((name) => ({ name, curves: [...curves, CASES.cubic.spec] })));
  const { design } = await importFile(bytes, { format: "dxf" });
  expect(design.shapes.map((shape) => [shape.name, shape.curves.length])).toEqual(
    names.map((name) => [name, 2]),
  );
});

describe.skipIf(lacksProgram(PYTHON, "-c", "import ezdxf"))("ezdxf", () => {
  const read = {};
  beforeAll(() => {
    const script = fileURLToPath(new URL("testing/read-back.py", import.meta.url));
    const input = JSON.stringify(Object.values(files).map(textOf));
    const found = JSON.parse(execFileSync(PYTHON, [script], { input, encoding: "utf8" }));
    for (const [at, key] of Object.keys(files).entries()) read[key] = found[at];
  });
  const entityOf = (name) => read.curves.entities.find((entity) => entity.name === name);

  test.each(Object.keys(files))("finds nothing to mend in %s", (key) => {
    expect(read[key].complaints).toEqual([]);
  });

  test.each(cases)("evaluates %s to our curve", (name, each) => {
    expectAlong(each, entityOf(name).samples, each.exact ? 0 : files.curves.deviation);
  });

  test("finds lines as lines, a high degree reduced, and a point", () => {
    const types = ["line", "rectangle", "stutter", "spacePolyline"].map((name) => entityOf(name).type);
    expect(types).toEqual(["LINE", "LWPOLYLINE", "LWPOLYLINE", "SPLINE"]);
    expect(entityOf("stutter").samples).toHaveLength(4);
    const [reduced, dot] = read.awkward.entities;
    expect([entityOf("degree11").degree, reduced.degree]).toEqual([11, 3]);
    expectAlong({ spec: HIGH_DEGREE, exact: false }, reduced.samples, TOLERANCE);
    expect(dot).toMatchObject({ type: "POINT", samples: [[5, 6, 0]] });
  });

  test.each(["circle", "closed", "closedTaut", "closedRational"])("closes %s smoothly", (name) => {
    const { closed, headings } = entityOf(name);
    expect(closed).toBe(true);
    expect(headings[1]).toEqual(headings[0].map((value) => expect.closeTo(value, 9)));
  });

  test("finds every name, and a layer for each", () => {
    const { entities } = read.names;
    expect(entities.map(({ name, number }) => [name, number])).toEqual(
      NAMES.flatMap((name, at) => Array(2).fill([name, at + 1])),
    );
    const layers = [...new Set(entities.map(({ attributes }) => attributes.layer))];
    expect(layers.slice(0, 6)).toEqual([
      "Cable",
      "cable (2)",
      "Shape",
      "0 (2)",
      "Defpoints (2)",
      "two 0 EOF",
    ]);
    expect(layers.filter((layer) => layer in read.names.layers)).toHaveLength(NAMES.length);
  });

  test("finds colours and weights on the layer, and on an entity that differs from it", () => {
    expect(read.styles.layers).toMatchObject({ Cut: [1, 0xff0011, 35], Plate: [8, 0x008080, -3] });
    expect(read.styles.entities.slice(0, 2).map(({ attributes }) => attributes)).toEqual([
      { layer: "Cut", color: null, true_color: null, lineweight: null },
      { layer: "Cut", color: 7, true_color: null, lineweight: 211 },
    ]);
  });

  test.each([
    ["inches", 1, 1],
    ["pixels", 4, 25.4 / 96],
  ])("finds the units and extents of %s", (key, code, scale) => {
    const { units, extents, entities } = read[key];
    expect(units).toBe(code);
    expect(extents).toEqual([-22, -21, 0, 28, 29, 0].map((value) => expect.closeTo(value * scale, 9)));
    expectAlong(
      CASES.circle,
      entities[0].samples.map((point) => point.map((value) => value / scale)),
      0,
    );
  });
});
