import { readFileSync } from "node:fs";
import { expect, type Page, test } from "@playwright/test";
import { importFile } from "../packages/formats/dist/index.js";
import { createCurve, length, nearest } from "../packages/geometry/src/index.ts";

const PIXELS_PER: Record<string, number> = { px: 1, mm: 96 / 25.4, in: 96 };
/** Chromium measures in single precision, and draws arcs as cubics that stray by 0.03% of the radius. */
const TOLERANCE_PX = 0.05;

/** Points along each shape that Chromium draws, and its length, in pixels with y up from the page's foot. */
async function traceInChromium(page: Page, svg: Buffer) {
  await page.goto(`data:image/svg+xml;base64,${svg.toString("base64")}`);
  return page.evaluate(() => {
    const foot = document.documentElement.getBoundingClientRect().height;
    return [...document.querySelectorAll<SVGGeometryElement>("[id]")].map((shape) => {
      const matrix = shape.getScreenCTM() as DOMMatrix;
      const total = shape.getTotalLength();
      const points = Array.from({ length: 121 }, (_, i) => {
        const { x, y } = shape.getPointAtLength((total * i) / 120).matrixTransform(matrix);
        return [x, foot - y] as [number, number];
      });
      const isSimilar = Math.abs(matrix.a - matrix.d) + Math.abs(matrix.b + matrix.c) < 1e-4;
      return { id: shape.id, points, length: isSimilar ? total * Math.hypot(matrix.a, matrix.b) : undefined };
    });
  });
}

test("imported shapes lie where Chromium draws them", async ({ page }) => {
  for (const fileName of ["paths.svg", "structure.svg"]) {
    const svg = readFileSync(`packages/formats/src/svg-import/fixtures/${fileName}`);
    const { design } = await importFile(svg, { fileName });
    const traces = await traceInChromium(page, svg);
    expect(design.shapes.map(({ name }) => name)).toEqual(traces.map(({ id }) => id));

    const scale = PIXELS_PER[design.units] as number;
    for (const [index, trace] of traces.entries()) {
      const curves = design.shapes[index]?.curves.map((spec) => createCurve(spec)) ?? [];
      const gaps = trace.points.map(([x, y]) =>
        Math.min(...curves.map((curve) => scale * nearest(curve, [x / scale, y / scale]).distance)),
      );
      expect.soft(Math.max(...gaps), trace.id).toBeLessThan(TOLERANCE_PX);
      if (trace.length === undefined) continue;
      // Equal lengths show that nothing is drawn beyond what Chromium draws.
      const total = curves.reduce((sum, curve) => sum + scale * length(curve), 0);
      expect.soft(Math.abs(total / trace.length - 1), trace.id).toBeLessThan(2e-3);
    }
  }
});
