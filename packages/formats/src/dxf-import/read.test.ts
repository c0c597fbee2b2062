import { length } from "@tautline/geometry";
import { expect, test } from "vitest";
import { createRandom } from "../../../document/src/testing/random.ts";
import { FormatError } from "../format-error.ts";
import { Notes } from "../notes.ts";
import { readDxf } from "./read.ts";
import { dxf, groups, read } from "./testing/dxf.ts";

const LINE = "LINE 10=0 20=0 11=3 21=4";
const lineOf = (text, value) => text.split("\n").indexOf(value) + 1;

test("line ends, padding, comments and encodings of the whole file make no difference", () => {
  const plain = dxf("CIRCLE 8=Voilà 10=1.5 20=2 40=3");
  const { shapes } = read(plain);
  expect(shapes[0].name).toBe("Voilà");
  for (const file of [
    ...["\r\n", "\r", "\r\r\n", "  \n\t "].map((end) => plain.replaceAll("\n", end)),
    `\ufeff999\nmade by hand\n${plain}\x1a`,
    `\n\n${plain.replace("0\nEOF\n", "")}`,
    plain.replace("1.5", "1,5"),
    Buffer.from(`\ufeff${plain}`, "utf16le"),
    Buffer.from(plain, "latin1"),
    groups("2=ENTITIES CIRCLE 8=Voilà 10=1.5 20=2 40=3"),
  ]) {
    expect(read(file).shapes).toEqual(shapes);
  }
});

test.each([
  ["AC1015", "ANSI_1251", "\xd1\xeb\xee\xe9", "Слой"],
  ["AC1009", "ansi_932", "\x90\x7d\x95\x5c", "図表"],
  ["AC1018", "ANSI_936", "\xcd\xbc", "图"],
  ["AC1021", "ANSI_936", "\xcd\xbc", "ͼ"],
  ["AC1015", "ANSI_1252", "\x80\\U+03b1\\M+1907D\\U+D83D\\U+DE00\\U+0000", "€α図😀"],
])("names in %s with %s are decoded", (version, page, bytes, name) => {
  const header = `9=$ACADVER 1=${version} 9=$DWGCODEPAGE 3=${page}`;
  expect(read(Buffer.from(dxf(`${LINE} 8=${bytes}`, { header }), "latin1")).shapes[0].name).toBe(name);
});

test.each([
  ["9=$INSUNITS 70=1", "cm", "in", 5, undefined],
  ["9=$INSUNITS 70=4 9=$MEASUREMENT 70=0", undefined, "mm", 5, undefined],
  ["9=$INSUNITS 70=7", undefined, "m", 5000, "from kilometres to metres"],
  ["9=$INSUNITS 70=21", undefined, "ft", 5.00001000002, "US survey feet"],
  ["9=$INSUNITS 70=0", undefined, "mm", 5, "names no units, so they were taken to be millimetres"],
  ["9=$MEASUREMENT 70=0", undefined, "in", 5, "imperial, so they were taken to be inches"],
  ["9=$MEASUREMENT 70=0", "cm", "cm", 5, "taken to be centimetres"],
])("the header %s with the choice %s gives %s", (header, chosen, units, size, note) => {
  const result = read(dxf(LINE, { header }), { units: chosen });
  expect(result.units).toBe(units);
  expect(length(result.curves[0])).toBeCloseTo(size, 9);
  expect(result.notes).toEqual(note ? [expect.stringContaining(note)] : []);
});

test("layers and INSERTs lend names, colours, weights and states", () => {
  const layers = "LAYER 2=Cut 62=1 370=50 LAYER 2=Off 62=-3 LAYER 2=Ice 70=1 LAYER 2=Fixed 70=4 62=7";
  const blocks = `BLOCK 2=Part ${LINE} ${LINE} ${LINE} 62=0 ${LINE} 8=Fixed ENDBLK`;
  const summary = (entities) =>
    read(dxf(entities, { layers, blocks })).shapes.map(({ name, style, hidden, locked, curves }) =>
      [name, curves.length, style.stroke, style.strokeWidth, hidden && "hidden", locked && "locked"]
        .filter(Boolean)
        .join(" "),
    );
  expect(summary(`${LINE} ${LINE} 8=CUT ${LINE} 62=1 420=1193046 ${LINE} 60=1`)).toEqual([
    "Line 1",
    "Cut 1 #ff0000 0.5",
    "Line 1 #123456",
    "Line 1 hidden",
  ]);
  expect(summary("INSERT 2=part 8=Cut 62=5")).toEqual([
    "Cut 2 #ff0000 0.5",
    "Cut 1 #0000ff 0.5",
    "Fixed 1 locked",
  ]);
  expect(summary("INSERT 2=Part 8=Off")).toEqual(["Off 3 #00ff00 hidden", "Fixed 1 locked"]);
  expect(summary("INSERT 2=Part 8=Ice")).toEqual(["Ice 3 hidden", "Fixed 1 hidden locked"]);
  expect(summary("INSERT 2=Part")).toEqual(["Part 3", "Fixed 1 locked"]);
  const own = (number) =>
    `${LINE} 8=Cut 1001=OTHER 1000=no 1001=TAUTLINE 1000=Bow 1000=\\U+005E1 1071=${number}`;
  expect(summary(`${own(1)} ${own(2)} ${own(1)}`)).toEqual(["Bow^1 2 #ff0000 0.5", "Bow^1 1 #ff0000 0.5"]);
});

test("a drawing is flat unless a point leaves the plane", () => {
  expect(read(dxf(`${LINE} 31=1e-15`)).curves[0].dimension).toBe(2);
  expect(read(dxf(`${LINE} ${LINE} 31=0.001`)).curves.map(({ dimension }) => dimension)).toEqual([3, 3]);
});

test("all that is left out is counted, and a broken entity is named with its line", () => {
  const blocks = `BLOCK 2=Loop TEXT 1=a ATTDEF INSERT 2=Loop ENDBLK BLOCK 2=*Paper_Space0 ${LINE} ENDBLK BLOCK 2=Far 70=4 ENDBLK`;
  const file = dxf(
    `LWPOLYLINE 43=2 10=0 20=0 10=1 20=1 MTEXT HATCH POLYLINE 70=64 VERTEX SEQEND ${LINE} 67=1 WIDGET
    CIRCLE 10=0 20=0 40=0 CIRCLE 10=0 20=0 40=1.#QNAN INSERT 2=Loop 70=3 44=1 INSERT 2=Gone INSERT 2=Far`,
    { blocks },
  );
  expect(read(file).notes.toSorted()).toEqual(
    [
      "Drew 1 wide polyline as its centre line.",
      "Skipped 2 entities in paper space.",
      "Skipped 4 texts.",
      "Skipped 1 hatch.",
      "Skipped 1 mesh.",
      'Skipped 1 "WIDGET" entity.',
      "Skipped 1 entity of no length.",
      "Skipped 1 reference to another file.",
      `Skipped 1 CIRCLE at line ${lineOf(file, "1.#QNAN")}: "1.#QNAN" is not a number.`,
      `Skipped 1 INSERT at line ${lineOf(file, "INSERT")}: block "Loop" contains itself.`,
      `Skipped 1 INSERT at line ${lineOf(file, "Gone") - 2}: block "Gone" is not in the file.`,
    ].toSorted(),
  );
});

const chain = (depth, copies) =>
  Array.from(
    { length: depth },
    (_, at) => `BLOCK 2=B${at} ${`INSERT 2=B${at + 1} `.repeat(copies)} ${LINE} ENDBLK`,
  ).join(" ");

test.each([
  ["", /empty/],
  ["AC1032\0\0\0", /DWG file.*save it as DXF/],
  ["<svg/>", /^Line 1: .*not a DXF file/],
  [
    dxf(LINE).replace("10\n0\n", "10\n").replace("\n3\n", "\n3.5\n"),
    /^Line 33: Found "3.5" where a group code/,
  ],
  [dxf(LINE).split("\n21\n")[0], /^Line 28: The file is cut short/],
  ["AutoCAD Binary DXF\r\n\x1a\0\0\0SECT", /cut short/],
  [dxf("TEXT HATCH"), /no curves.*1 text.*1 hatch.*Explode/],
  [dxf("SPLINE 71=1 40=0 40=2 40=1 40=3 10=0 20=0 10=1 20=1"), /^Line 28: .*knots fall from 2 to 1/],
  [dxf("INSERT 2=B0", { blocks: chain(60, 2) }), /limit of 1,000,000 entities/],
  [
    dxf("INSERT 2=B0 70=32767 71=32767 44=1 45=1", { blocks: "BLOCK 2=B0 ENDBLK" }),
    /limit of 1,000,000 entities/,
  ],
  [dxf("INSERT 2=B0", { blocks: chain(300, 1) }), /limit of 256 deep/],
  [dxf("INSERT 2=B200 INSERT 2=B0", { blocks: chain(300, 1) }), /limit of 256 deep/],
  [dxf("INSERT 2=B0 41=1e200", { blocks: chain(1, 0) }), /beyond the limit/],
])("refusal %# names its cause", (file, message) => {
  expect(() => read(file)).toThrow(FormatError);
  expect(() => read(file)).toThrow(message);
});

test("more entities than a design has shapes are joined by layer, with progress on the way", () => {
  const file = dxf("INSERT 2=B0 8=Grid 70=400 71=251 44=1 45=1", { blocks: chain(1, 0) });
  const shares = [];
  const context = { title: "", notes: new Notes(), onProgress: (share) => shares.push(share) };
  const { shapes } = readDxf(Buffer.from(file), context);
  expect(shapes.map(({ curves }) => curves.length)).toEqual([...Array(10).fill(10_000), 400]);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect([shares.length > 10, shares.at(-1)]).toEqual([true, 1]);
});

test("a damaged file gives a valid design or a FormatError", () => {
  const lines = dxf(
    `${LINE} 8=A ARC 10=1 20=1 40=2 50=10 51=80 230=-1 ELLIPSE 10=0 20=0 11=2 21=1 40=0.5 41=1 42=2
    LWPOLYLINE 70=1 10=0 20=0 42=2 10=1 20=0 10=1 20=1 POLYLINE 70=4 VERTEX 10=0 20=0 VERTEX 10=1 20=1 70=16 SEQEND
    SPLINE 70=1 71=2 40=0 40=1 40=2 40=3 41=1 41=2 41=1 10=0 20=0 10=1 20=1 10=2 20=0
    SPLINE 70=0 12=1 22=0 11=0 21=0 11=1 21=1 11=2 21=0 INSERT 2=B0 41=2 50=30 70=2 44=1`,
    { layers: "LAYER 2=A 62=3 370=25", blocks: chain(2, 1) },
  ).split("\n");
  const values = [
    "0",
    "-1",
    "1",
    "2.5",
    "21",
    "1e99",
    "1e308",
    "1e-320",
    "",
    "x",
    "B0",
    "\\M+1ffff",
    "ENDBLK",
    "VERTEX",
  ];
  const random = createRandom(7);
  let accepted = 0;
  for (let round = 0; round < 1500; round++) {
    const damaged = [...lines];
    for (let edits = 1 + random.index(6); edits > 0; edits--) {
      const at = 2 * random.index(damaged.length >> 1);
      const how = random.index(12);
      if (how < 2) damaged.splice(at, 1 + how);
      else if (how < 4) damaged.splice(at, 0, ...damaged.slice(at, at + 2 * random.index(4)));
      else damaged[at + 1] = random.pick(values);
    }
    try {
      read(damaged.join("\n"));
      accepted++;
    } catch (error) {
      expect(error, `round ${round}`).toBeInstanceOf(FormatError);
    }
  }
  expect(accepted).toBeGreaterThan(500);
});
