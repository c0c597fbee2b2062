import { Vector3 } from "three";
import { describe, expect, test } from "vitest";
import { cornersOf, fitted, INITIAL_ORBIT, panned, zoomed } from "../orbit.ts";
import { Lens } from "./lens.ts";

const WINDOW = { x: 0, y: 0, zoom: 1, width: 1000, height: 700 };
const INSETS = { left: 100, right: 300, top: 60, bottom: 80 };

function lensFor(orbit, extent) {
  const lens = new Lens();
  lens.aim(orbit, WINDOW, extent);
  return lens;
}

const near = (pixel) => pixel.map((value) => expect.closeTo(value, 2));

describe.each([
  [true, 1e-6, 0],
  [true, 1, 1e8],
  [false, 1e7, 0],
])("perspective %s, size %s, at %s", (perspective, size, at) => {
  const extent = { min: [at, 0, 0], max: [at + 3 * size, size, 2 * size] };
  const orbit = fitted({ ...INITIAL_ORBIT, perspective }, extent, WINDOW, INSETS);

  test("a fit fills what the panels leave, within the range of depth", () => {
    const lens = lensFor(orbit, extent);
    const shares = cornersOf(extent).flatMap((corner) => {
      expect(Math.abs(new Vector3(...corner).applyMatrix4(lens.matrix).z)).toBeLessThan(1);
      const [left, top] = lens.toScreen(corner);
      return [Math.abs(left - 400) / 300, Math.abs(top - 340) / 280];
    });
    expect(Math.max(...shares)).toBeCloseTo(0.88, 4);
  });

  test("a ray, a pan and a zoom keep to the pointer", () => {
    const lens = lensFor(orbit, extent);
    expect(lens.toScreen(lens.ray([150, 600]).at(size, new Vector3()).toArray())).toEqual(near([150, 600]));
    const point = lens.toDesign([700, 200]).toArray();
    expect(lensFor(zoomed(orbit, 3, [200, -150]), extent).toScreen(point)).toEqual(near([700, 200]));
    expect(lensFor(panned(orbit, [30, 40]), extent).toScreen(point)).toEqual(near([730, 240]));
  });
});
