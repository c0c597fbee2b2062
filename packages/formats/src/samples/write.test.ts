import { execFileSync } from "node:child_process";
import { circle, createCurve, helix, length, line, polyline } from "@tautline/geometry";
import { expect, test } from "vitest";
import { importFile } from "../reading/import-file.ts";
import { lacksProgram } from "../testing/programs.ts";
import { exportFile } from "../writing/export-file.ts";

const designOf = (shapes) => ({ format: "tautline", version: 1, units: "cm", shapes });
const write = async (shapes, options = {}) => (await exportFile(designOf(shapes), "csv", options)).bytes;
const near = (values) => values.map((value) => expect.closeTo(value, 10));
const bezier = (...points) => createCurve({ kind: "ah-bezier", points });

/** For each row: u, distance, point, tangent and curvature. */
async function sample(curve, options) {
  const rows = Buffer.from(await write([{ curves: [curve.spec] }], options))
    .toString()
    .trim()
    .split("\n");
  return rows.slice(1).map((row) => row.split(",").slice(2, -1).map(Number));
}

test("samples a helix as its closed form says, 100 times by default", async () => {
  const rows = await sample(helix({ radius: 3, pitch: 8 * Math.PI, turns: 1 }));
  expect(rows).toHaveLength(100);
  for (const [index, row] of rows.entries()) {
    const t = (2 * Math.PI * index) / 99;
    const [cos, sin] = [Math.cos(t), Math.sin(t)];
    expect(row.slice(1)).toEqual(near([5 * t, 3 * cos, 3 * sin, 4 * t, -0.6 * sin, 0.6 * cos, 0.8, 3 / 25]));
  }
});

test("spaces samples evenly along a parabola", async () => {
  const arc = (x) => (2 * x * Math.hypot(1, 2 * x) + Math.asinh(2 * x)) / 4;
  const rows = await sample(bezier([0, 0], [0.5, 0], [1, 1]), { count: 9, spacing: "length" });
  for (const [index, [x, ...rest]] of rows.entries()) {
    const speed = Math.hypot(1, 2 * x);
    expect(arc(x)).toBeCloseTo((arc(1) * index) / 8, 12);
    expect(rest).toEqual(near([arc(x), x, x * x, 1 / speed, (2 * x) / speed, 2 / speed ** 3]));
  }
});

test("has a tangent at cusps, corners and resting ends", async () => {
  const tangents = async (curve, count) => (await sample(curve, { count })).map((row) => row.slice(4, 6));
  const [, cusp] = await sample(bezier([0, 0], [1, 1], [0, 1], [1, 0]), { count: 3 });
  expect(cusp.slice(4)).toEqual([...near([0, -1]), Number.POSITIVE_INFINITY]);
  expect(await tangents(bezier([0, 0], [0, 0], [3, 4], [3, 4]), 2)).toEqual([
    near([0.6, 0.8]),
    near([0.6, 0.8]),
  ]);
  const resting = {
    kind: "ah-spline",
    degree: 1,
    points: [
      [0, 0],
      [1, 0],
      [1, 0],
      [1, 1],
      [1, 1],
    ],
  };
  expect((await tangents(createCurve(resting), 5)).join(" ")).toBe("1,0 0,1 0,1 0,1 0,1");
  const dot = await sample(bezier([2, 2], [2, 2]), { count: 2, spacing: "length" });
  expect(dot.join(" ")).toBe("0,0,2,2,0,0,0 1,0,2,2,0,0,0");
});

const NAMES = ["=1+1", "-2", "@a", "'=b", 'Say "1 2 3"; 4,\nagain', "Flügel 翼", "Twin", "Twin"];
const named = NAMES.map((name) => ({ name, curves: [line([-1, -2], [3, 1]).spec] }));

test.skipIf(lacksProgram("python3", "--version"))(
  "Python reads names as text, and numbers whole",
  async () => {
    const script = `import csv, io, json, sys
rows = csv.DictReader(io.TextIOWrapper(sys.stdin.buffer, "utf-8-sig", newline=""), strict=True)
print(json.dumps([[row["shape"], float(row["x"]), row["units"]] for row in rows if row["u"] == "0"]))`;
    const input = await write(named, { count: 2, units: "mm" });
    const shown = ["'=1+1", "'-2", "'@a", "''=b", ...NAMES.slice(4)];
    expect([...input.slice(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
    expect(JSON.parse(execFileSync("python3", ["-c", script], { input }).toString())).toEqual(
      shown.map((name) => [name, -10, "mm"]),
    );
  },
);

test("reads back as one shape for each shape", async () => {
  const rings = { name: "Rings", curves: [circle({ radius: 2 }).spec, circle({ radius: 1 }).spec] };
  const shapes = [
    ...named,
    rings,
    {
      name: "Rise",
      curves: [
        polyline([
          [0, 0, 0],
          [1, 2, 3],
        ]).spec,
      ],
    },
  ];
  const { design } = await importFile(await write(shapes), { fileName: "samples.csv" });
  const outline = ({ name, curves }) => [
    name,
    curves.map(({ closed, points }) => [!!closed, points[0].length]),
  ];
  expect(design.units).toBe("cm");
  expect(design.shapes.map(outline)).toEqual(shapes.map(outline));
  const ring = createCurve(design.shapes[8].curves[0]);
  expect(length(ring)).toBeCloseTo(4 * Math.PI, 5);
  expect(Math.hypot(...ring.point(0.5))).toBeCloseTo(2, 6);
});

test("refuses a count that makes no sense, or too many rows", async () => {
  await expect(write(named, { count: 1 })).rejects.toThrow(/2|two/);
  await expect(write(named, { count: 200_000 })).rejects.toThrow("at most 125,000 samples");
});
