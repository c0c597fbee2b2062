import { createCurve, line } from "@tautline/geometry";
import { expect, test } from "vitest";
import { designOf } from "../cad/testing/cases.ts";
import { importFile } from "../reading/import-file.ts";
import { exportFile } from "../writing/export-file.ts";
import { SURFACES, TOWER } from "./testing/cases.ts";

const { surface, distance } = SURFACES["refined T-spline"];
const ring = { id: "ring", name: "Ring", style: { fill: "#f00" }, surface: surface.spec };
const rod = { id: "rod", name: "Rod", style: {}, curves: [line([0, 0], [3, 4]).spec] };
const design = designOf([ring, rod]);

test.each(["tautline", "svg"])("a %s file keeps a surface without loss", async (format) => {
  const { bytes } = await exportFile(design, format, { tolerance: 0.1 });
  expect((await importFile(bytes, { format })).design).toEqual(design);
});

test.each(["svg", "pdf", "png"])("%s draws a large surface as a wireframe, and says so", async (format) => {
  const { notes } = await exportFile(designOf([{ surface: TOWER }]), format, { pixels: 64 });
  expect(notes.map(({ message }) => message)).toContain("Drew 1 surface in wireframe, seen from the front.");
});

test("DXF has the wireframe in space, within the tolerance", async () => {
  const { bytes, deviation } = await exportFile(designOf([ring]), "dxf", { tolerance: 0.02 });
  const lines = (await importFile(bytes, { format: "dxf" })).design.shapes.flatMap(({ curves }) => curves);
  const points = lines.map(createCurve).flatMap((curve) => {
    const [start, end] = curve.domain;
    return Array.from({ length: 37 }, (_, at) => curve.point(start + (at / 37) * (end - start)));
  });
  expect(lines.length).toBeGreaterThan(5);
  expect(Math.max(...points.map(distance))).toBeLessThanOrEqual(deviation + 1e-9);
  expect(deviation).toBeLessThanOrEqual(0.02);
});

test("CSV samples a surface on a grid, beside curves", async () => {
  const shapes = [{ name: "Ball", surface: SURFACES.sphere.surface.spec }, rod];
  const { bytes } = await exportFile(designOf(shapes), "csv", { count: 5 });
  const [header, ...rows] = new TextDecoder()
    .decode(bytes)
    .trim()
    .split("\n")
    .map((row) => row.split(","));
  expect(rows.map(({ length }) => length)).toEqual(Array(30).fill(header.length));
  for (const row of rows.slice(0, 25)) {
    const cells = (...names) => names.map((name) => Number(row[header.indexOf(name)]));
    expect(cells("x", "y", "z")).toEqual(
      cells("normal_x", "normal_y", "normal_z").map((value) => expect.closeTo(10 * value, 6)),
    );
    expect(cells("gaussian_curvature")[0]).toBeCloseTo(0.01, 5);
  }
  await expect(exportFile(designOf(shapes), "csv", { count: 1000 })).rejects.toThrow("at most 999 samples");
});
