import { circle } from "@tautline/geometry";
import { beforeAll, describe, expect, test } from "vitest";
import { designOf } from "../cad/testing/cases.ts";
import { SADDLE, SURFACES, TOWER } from "../surfaces/testing/cases.ts";
import { inspectStep, lacksOpenCascade, type Report } from "../testing/open-cascade.ts";
import { exportFile } from "../writing/export-file.ts";

const TOLERANCE = 1e-3;
const cases = Object.entries(SURFACES);
const write = (...design: Parameters<typeof designOf>) =>
  exportFile(designOf(...design), "step", { tolerance: TOLERANCE });

const files = {
  mixed: await write(
    [
      { name: "Ball's", surface: SURFACES.sphere.surface.spec, style: { fill: "#f00" } },
      { name: "Roof", surface: SADDLE, style: { stroke: "#00f" } },
      { name: "Hoop", curves: [circle({ radius: 30 }).spec] },
    ],
    "pt",
  ),
  tower: await exportFile(designOf([{ surface: TOWER }]), "step"),
};
for (const [name, { surface }] of cases) files[name] = await write([{ surface: surface.spec }]);

test("bodies have their shapes' names, and a rational surface is exact", () => {
  const file = new TextDecoder().decode(files.mixed.bytes);
  expect(file).toContain("MANIFOLD_SOLID_BREP('Ball''s'");
  expect(file).toContain("SHELL_BASED_SURFACE_MODEL('Roof'");
  expect(files["rational quarter of a cylinder"].deviation).toBe(0);
  expect(files.tower.deviation).toBeLessThan(0.2);
});

const INSPECTION = `
  report valid [regexp {seems to be valid} [checkshape shape]]
  report colors [XGetAllColors document]
  regexp {SOLID +: +(\\d+)} [nbshapes shape] all solids
  regexp {SHELL +: +(\\d+)} [nbshapes shape] all shells
  report counts $solids $shells
  regexp {Mass +: +(\\S+)} [sprops shape 1e-6 -full] all area
  report area $area
  if {$solids} {
    regexp {Mass +: +(\\S+)} [vprops shape 1e-6 c -full] all volume
    report volume $volume
  }
  compound shape whole
  foreach face [explode whole face] {
    mksurface surface $face
    bounds surface u0 u1 v0 v1
    for {set step 0} {$step < 49} {incr step} {
      svalue surface u0+(u1-u0)*[expr {$step % 7}]/6 v0+(v1-v0)*[expr {$step / 7}]/6 x y z
      report point [dval x] [dval y] [dval z]
    }
  }`;

describe.skipIf(lacksOpenCascade())("OpenCascade", () => {
  const read: Record<string, Report> = {};
  beforeAll(() => {
    const reports = inspectStep(
      Object.values(files).map(({ bytes }) => bytes),
      INSPECTION,
    );
    for (const [at, key] of Object.keys(files).entries()) read[key] = reports[at];
  });

  test.each(Object.keys(files))("reads the %s as a valid shape, without complaint", (key) => {
    expect(read[key].complaint).toBeUndefined();
    expect(read[key].valid).toEqual([["1"]]);
  });

  test.each(cases)("finds the points, area and volume of a %s", (name, { area, volume, distance }) => {
    const { deviation } = files[name];
    expect(deviation).toBeLessThanOrEqual(TOLERANCE);
    const distances = read[name].point.map((words) => distance(words.map(Number)));
    expect(Math.max(...distances)).toBeLessThanOrEqual(deviation + 1e-10);
    expect(Number(read[name].area[0]) / area).toBeCloseTo(1, 3);
    expect(read[name].counts).toEqual([[volume ? "1" : "0", "1"]]);
    if (volume) expect(Math.abs(Number(read[name].volume[0]) - volume)).toBeLessThan(area * TOLERANCE);
  });

  test("finds a solid and a sheet beside a curve, in their colours and at true size", () => {
    expect(read.mixed.counts).toEqual([["1", "2"]]);
    expect(read.mixed.colors.flat()).toEqual(expect.arrayContaining(["RED", "BLUE"]));
    expect(Number(read.mixed.volume[0]) / (25.4 / 72) ** 3 / SURFACES.sphere.volume).toBeCloseTo(1, 3);
  });
});
