import { designSchema } from "@tautline/document";
import { createCurve, nearest } from "@tautline/geometry";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FormatError } from "../format-error.ts";
import { Notes } from "../notes.ts";
import { readPoints } from "./read.ts";

function read(text, options = {}) {
  const notes = new Notes();
  const design = readPoints(Buffer.from(text), { title: "List", notes, ...options });
  const specs = design.shapes.flatMap(({ curves }) => curves);
  const said = notes
    .list()
    .map(({ message }) => message)
    .join("\n");
  return { design, specs, curves: specs.map(createCurve), said };
}

const pointsIn = (text) => read(text, { points: "control" }).specs[0].points.join(" ");
const listOf = (points) => points.map((point) => point.join(" ")).join("\n");
const gap = (a, b) => Math.hypot(...a.map((value, axis) => value - b[axis]));
const direction = (curve, u) => Math.atan2(curve.derivative(u)[1], curve.derivative(u)[0]);

describe("layouts", () => {
  test.each([
    "0,0\n1.5,-2\n1200,4",
    "0, 0\r\n1.5 , -2\r\n1200 , 4\r\n\x1a",
    "0\t0\r1.5\t-2\r1200\t4",
    "0\t\t0\n1.5\t-2\n  1200   4",
    "x;y\n0;0\n1,5;-2\n1.200,0;4",
    "0 0\n1,5 -2\n1200 4",
    "sep=|\n0|0\n1.5|-2\n1200|4",
    '"x","y"\n"0","0"\n"1.5","-2"\n"1,200.0","4"',
    '0,0\n"1,5",-2\n1200,4',
    "0;0\n\u00a01,5;−2\n1\u202f200;4",
    "0 0\n1.5D+00 -.2d1\n1.2E3 +4.",
    "0;0\n1.5;-2\n1'200;4",
    "Rib 3 of 12,,,\n,,,\n,x,y,\n,0,0,\n,,,\n,1.5,-2,\n\n,1200,4,\nDrawn in 2019,,,",
    '"5 inch rib\n0,0\n1.5,-2\n1200,4',
    "# a\n# y x\n0 0 # start\n// b\n-2 1.5\n4 1200",
    'id,Y,note,X\n1,0,"a, ""b""\nc",0\n2,-2,,1.5\n3,4,7,1200',
    "#,x,y\n1,0,0\n2,1.5,-2\n3,1200,4",
    "x y\n1 0 0\n2 1.5 -2\n3 1200 4",
    "Point name x y\nA 0 0\nB 1.5 -2\nC 1200 4",
    "No.,Station,Offset\n4,0,0\n7,1.5,-2\n9,1200,4",
    "Northing,Easting\n0,0\n-2,1.5\n4,1200",
    "x,y,z error\n0,0,1\n1.5,-2,1\n1200,4,1",
    "Rib 1\t0\t0\nRib 2\t1.5\t-2\nRib 3\t1200\t4\nTotal\t1201.5\t2",
    "1,0,0\n2,1.5,-2\n3,1200,4",
    "Table of x and y\n0 0\n1.5 -2\n1200 4",
    "North East wall\n0 0\n1.5 -2\n1200 4",
    "Chord,120\n0,0\n1.5,-2\n1200,4",
    "A\0,０,0\nB,１．５,-2\nC,1200,4\nThe end, at long last",
    "(0, 0)\n[1.5, -2],\n{1200, 4}",
    "3\n0 0 0\n1.5 -2 0\n1200 4 0",
  ])("%j", (text) => {
    expect(pointsIn(text)).toBe("0,0 1.5,-2 1200,4");
  });

  test.each(["1,2,3\n4,5,7", "z,name,x,y\n3,a,1,2\n7,b,4,5", "1 1 2 3\n2 4 5 7"])("3D %j", (text) => {
    expect(pointsIn(text)).toBe("1,2,3 4,5,7");
  });

  test.each([
    ["x (cm),y (cm)", "cm", "3,4"],
    ["X [in],Y [in]", "in", "3,4"],
    ["x_ft,y_ft", "ft", "3,4"],
    ["x in mm,y in mm", "mm", "3,4"],
    ["x,y\nm,m", "m", "3,4"],
    ["Units: inches\nx,y", "in", "3,4"],
    ["x (mm),y (cm)", "mm", "3,40"],
    ["x (km),y (km)", "m", "3000,4000"],
    ["x,y", "pt", "3,4"],
  ])("units of %j", (header, units, end) => {
    const { design, specs } = read(`${header}\n0,0\n3,4`, { units: "pt" });
    expect([design.units, specs[0].points[1].join()]).toEqual([units, end]);
  });

  test.each(["0in\t0in\n1.5in\t2in", "0 in,0 in\n1.5 in,2 in", "0 in 0 in\n1.5 in 2 in"])(
    "units in the cells of %j",
    (text) => {
      expect([read(text).design.units, pointsIn(text)]).toEqual(["in", "0,0 1.5,2"]);
    },
  );

  test.each([
    ["1,2\n3,5", "taken as millimetres"],
    ["1,234;2\n5;7", "“1,234” on line 1 is 1.234"],
    ["1.234;2,5\n5;7", "“1.234” on line 1 is 1234"],
    ["1,234\n5,678", "as two numbers"],
    ["0,0,1\n1,2,3\n2,5,5", "as x, not row numbers"],
    ["1,0.5,1\n2,2,3\n3,5,5", "as row numbers, not x"],
    ["x,z\n0,0\n1,2", "“z” as y"],
    ["0,0\n0,0\n1,1\n1,1", "Skipped 2 repeated points"],
  ])("says what it assumed of %j", (text, note) => {
    expect(read(text).said).toContain(note);
  });

  test.each([
    ["x,y\n0,0\n1,oops\n2,2", "Line 3: y is “oops”"],
    ["x,y\n1,oops\n0,0\n2,2", "Line 2: y is “oops”"],
    ["1,oops\n0,0\n2,2", "Line 1: y is “oops”"],
    ["NaN 0\n1 1\n2 2", "Line 1: x is “NaN”"],
    [",0\n1,1\n2,2", "Line 1: “,0” has no x"],
    ["about 0\t0\t1\n1\t1\t1\n5\t2\t2\n7\t2\t2", "Line 1"],
    ["0mm,0mm\n1cm,1mm", "Line 2: “1cm” is not in the units"],
    ["0 0\n1 1\n2", "Line 3: “2” has no y"],
    ["0 0\nlower side\n1 1\n2 2", "Line 2: x is “lower”"],
    ["0,0\n#N/A,1\n2,2", "Line 2: x is “#N/A”"],
    ["1\t2\t3\n4\t\t6\n7\t8\t9", "Line 2: “4 6” has no y"],
    ['x,y,n\n0,0,"a\nb"\n1,,c\n2,2,d', "Line 4"],
    ["0,0\n1,1,1\n2,2", "Line 2: “1,1,1” has more numbers"],
    ["x,y\n1,5,2,5\n3,5,4,5", "Line 2: “1,5,2,5” has more numbers"],
    ["1,5,2,5\n3,5,4,5", "Line 1: It is not clear"],
    ["1,234\t2\n5\t7", "Line 1: “1,234” could be 1.234 or 1234"],
    ["1,05\n2,5", "Line 1: “1,05” looks like one number"],
    ["1.5;2\n2,5;3", "Line 2: “2,5” has another decimal mark"],
    ["x,y upper,y lower\n0,0,0\n1,1,-1", "Line 1: Both “y upper” and “y lower”"],
    ["x,1,2,3\ny,4,5,6", "run across the rows"],
    ["0,0\n1e999,1", "Line 2: “1e999” is past the limit"],
    ["1,1\n1,1", "two different points"],
    ["", "holds no points"],
    ["PK\x03\x04rest", "Save the sheet as CSV"],
    ["\x01\x02\x03 1 2", "not a text file"],
  ])("refuses %j", (text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});

describe("curves", () => {
  const ring = (count) =>
    Array.from({ length: count + 1 }, (_, i) =>
      [Math.cos, Math.sin].map((f) => 50 * f((2 * Math.PI * i) / count)),
    );

  test("passes through the points, and closes smoothly when the last is the first", () => {
    const [curve] = read(listOf(ring(12))).curves;
    expect([curve.spec.closed, curve.spec.points.length]).toEqual([true, 12]);
    for (const point of ring(12)) expect(nearest(curve, point).distance).toBeLessThan(1e-9);
  });

  test("fits within the tolerance that it states", () => {
    const { curves, said } = read(listOf(ring(300)), { points: "fit" });
    expect(said).toContain("within 0.1 mm");
    expect(curves[0].spec.points.length).toBeLessThan(20);
    for (const point of ring(300)) expect(nearest(curves[0], point).distance).toBeLessThanOrEqual(0.1);
  });

  test.each(["through", "control"])("divides a long list into curves that meet smoothly: %s", (points) => {
    const { curves } = read(listOf(ring(10_500)), { points });
    expect(curves).toHaveLength(2);
    for (const [a, b] of [curves, curves.toReversed()]) {
      expect(gap(a.point(a.domain[1]), b.point(b.domain[0]))).toBeLessThan(1e-12);
      expect(direction(a, a.domain[1])).toBeCloseTo(direction(b, b.domain[0]), 9);
    }
  });

  test("refuses a list past the limit of rows", () => {
    expect(() => read("1 2\n".repeat(2_000_001))).toThrow("limit of 2,000,000 rows");
  });
});

describe("airfoils", () => {
  const upper = Array.from({ length: 21 }, (_, i) => (1 - Math.cos((Math.PI * i) / 20)) / 2).map((x) => [
    x,
    0.15 * Math.sqrt(x) * (1 - x),
  ]);
  const lower = upper.map(([x, y]) => [x, -y / 2]);
  const outline = [...upper.toReversed(), ...lower.slice(1)];
  const lednicer = (counts, below = lower) => `Wing 7\n ${counts}\n\n${listOf(upper)}\n\n${listOf(below)}\n`;

  test.each([
    "NACA 23 012",
    "63 215 modified",
    "2412",
    "FX 60-126",
    "NACA 63-412 AIRFOIL",
    "N-10",
    "E 387",
    "CLARK Y",
    "20-32C AIRFOIL",
  ])("reads the Selig layout titled %s", (title) => {
    const { design, curves, said } = read(`${title}\n${listOf(outline)}\n\nEdited 02/06/2013 .0999=1.0\n`);
    const [curve] = curves;
    expect([design.shapes[0].name, curve.spec.closed]).toEqual([title, true]);
    expect(said).toContain("Its chord is 1 mm, and its trailing edge is sharp");
    for (const point of outline) expect(nearest(curve, point).distance).toBeLessThan(1e-12);
    expect(direction(curve, curve.domain[0])).toBeCloseTo(Math.PI - Math.atan(0.15), 3);
    expect(direction(curve, curve.domain[1])).toBeCloseTo(Math.atan(0.075), 3);
  });

  test("reads the Lednicer layout as the same curve, even if it miscounts", () => {
    const { design } = read(`Wing 7\n${listOf(outline)}`);
    expect(read(lednicer("21. 21.")).design).toEqual(design);
    expect(read(lednicer("21. 22."))).toMatchObject({
      design,
      said: expect.stringContaining("have 21 and 21"),
    });
  });

  test("refuses a Lednicer file that is cut short", () => {
    expect(() => read(lednicer("21. 21.", lower.slice(0, 9)))).toThrow(
      "Line 2: This airfoil counts 21 and 21",
    );
  });
});

test("any text gives a valid design or a FormatError", () => {
  const cell = fc.oneof(
    { weight: 8, arbitrary: fc.integer({ min: -3, max: 9 }).map(String) },
    fc.constantFrom("", "x", "y", "z", "shape", "curve", "1,5", "1.234", "1e100", "1e-300", '"', "#", "(mm)"),
    fc.string({ unit: "binary", maxLength: 3 }),
  );
  const rows = fc
    .integer({ min: 2, max: 4 })
    .chain((width) => fc.array(fc.array(cell, { minLength: width, maxLength: width }), { maxLength: 9 }));
  const modes = fc.constantFrom("through", "fit", "control");
  let designs = 0;
  fc.assert(
    fc.property(rows, fc.constantFrom(",", ";", "\t", " "), modes, (table, delimiter, points) => {
      try {
        designSchema.parse(read(table.map((row) => row.join(delimiter)).join("\n"), { points }).design);
        designs++;
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
      }
    }),
    { seed: 1, numRuns: 1500 },
  );
  expect(designs).toBeGreaterThan(100);
});
