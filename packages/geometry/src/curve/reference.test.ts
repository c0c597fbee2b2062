import { expect, test } from "vitest";
import { createCurve } from "../index.ts";
import { cellPoint, gap } from "../testing/measure.ts";
import { REFERENCE } from "../testing/reference.ts";

test.each(REFERENCE)("matches reference case %#, $spec.kind", ({ spec, domain, samples }) => {
  const curve = createCurve(spec);
  const cells = [...curve.cells()];
  const largest = (key) => Math.max(...samples.flatMap((sample) => sample[key].map(Math.abs)));
  expect(curve.spec).toStrictEqual(spec);
  expect(curve.domain).toEqual(domain);
  expect([...cells.map((cell) => cell.start), domain[1]]).toEqual([
    domain[0],
    ...cells.map((cell) => cell.end),
  ]);
  for (const { u, basis, point, d1, d2 } of samples) {
    const cell = cells.findLast(({ start }) => start <= u);
    expect(gap(curve.basis(u), basis)).toBeLessThan(1e-12);
    expect(gap(curve.point(u), point)).toBeLessThan(1e-12);
    expect(gap(cellPoint(cell, u), point)).toBeLessThan(1e-12);
    expect(gap(curve.derivative(u), d1)).toBeLessThanOrEqual(1e-8 * largest("d1"));
    expect(gap(curve.derivative(u, 2), d2)).toBeLessThanOrEqual(1e-8 * largest("d2"));
  }
});
