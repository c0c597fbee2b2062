import { createCurve, length } from "@tautline/geometry";
import { beforeAll, describe, expect, test } from "vitest";
import { CASES, DOT, designOf, expectAlong, HIGH_DEGREE, NAMES, TOLERANCE } from "../cad/testing/cases.ts";
import { inspectStep, lacksOpenCascade, type Report } from "../testing/open-cascade.ts";
import { exportFile } from "../writing/export-file.ts";
import { text } from "./entities.ts";

const cases = Object.entries({ ...CASES, degree20: { spec: HIGH_DEGREE, exact: true } });
const MILLIMETRES = Object.entries({
  mm: 1,
  cm: 10,
  m: 1000,
  in: 25.4,
  ft: 304.8,
  px: 25.4 / 96,
  pt: 25.4 / 72,
});
const TITLE = "Крыло's (6') \\ 翼 é 🪁";
const curves = [CASES.circle.spec];
const write = (...design: Parameters<typeof designOf>) =>
  exportFile(designOf(...design), "step", { tolerance: TOLERANCE, title: TITLE });

const files = {
  curves: await write(cases.map(([name, { spec }]) => ({ name, curves: [spec] }))),
  names: await write(NAMES.map((name) => ({ name, curves }))),
  styled: await write([{ curves: [...curves, DOT], style: { stroke: "#f00", strokeWidth: 0.5 } }]),
};
for (const [units] of MILLIMETRES) files[units] = await write([{ curves }], units);

test("text is encoded as the standard says", () => {
  expect(text("it's a\\b")).toBe("'it''s a\\\\b'");
  expect(text("é翼🪁🪁\n.")).toBe("'\\X2\\00E97FFC\\X0\\\\X4\\0001FA810001FA81\\X0\\\\X2\\000A\\X0\\.'");
  expect(new TextDecoder().decode(files.names.bytes)).toMatch(/^[ -~\n]+$/);
});

test("an empty design has no wireframe, which would need a curve", async () => {
  const file = new TextDecoder().decode((await write([])).bytes);
  expect(file).toContain("=SHAPE_REPRESENTATION(");
  expect(file).not.toContain("WIREFRAME");
});

const INSPECTION = `
  binary scan [encoding convertto utf-8 [GetName document 0:1:1:1]] H* name
  report name $name
  report valid [regexp {seems to be valid} [checkshape shape]]
  report colors [XGetAllColors document]
  foreach vertex [explode shape vertex] {
    mkpoint place $vertex
    coord place x y z
    report vertex [dval x] [dval y] [dval z]
  }
  foreach edge [explode shape edge] {
    mkcurve curve $edge
    bounds curve from to
    set samples {}
    for {set step 0} {$step <= 60} {incr step} {
      cvalue curve from+(to-from)*$step/60 x y z
      lappend samples [dval x],[dval y],[dval z]
    }
    report samples {*}$samples
    report length [lindex [length curve 1e-9] end]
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
  const pointsOf = (words: string[], scale = 1) =>
    words.map((word) => word.split(",").map((value) => Number(value) / scale));

  test.each(Object.keys(files))("reads %s as a valid shape, without complaint", (key) => {
    expect(read[key].complaint).toBeUndefined();
    expect(read[key].valid).toEqual([["1"]]);
  });

  test("complains of a file that has lost a point", () => {
    const broken = new TextDecoder().decode(files.mm.bytes).replace(/#\d+=CARTESIAN_POINT\('',\(28.*\n/, "");
    expect(inspectStep([Buffer.from(broken)], "")[0].complaint).toBeDefined();
  });

  test.each(cases.map((each, at) => [...each, at]))("evaluates all of %s to our curve", (_, each, at) => {
    expectAlong(each, pointsOf(read.curves.samples[at]), each.exact ? 0 : files.curves.deviation);
    expect(Number(read.curves.length[at]) / length(createCurve(each.spec))).toBeCloseTo(1, 4);
  });

  test.each(MILLIMETRES)("finds the true size of a design in %s", (units, scale) => {
    expectAlong(CASES.circle, pointsOf(read[units].samples[0], scale), 0);
  });

  test("finds the part's name, a curve under every name, the colour and a point", () => {
    expect(Buffer.from(read.names.name[0][0], "hex").toString()).toBe(TITLE);
    expect(read.names.samples).toHaveLength(NAMES.length);
    expect(read.styled.colors.flat()).toContain("RED");
    expect(read.styled.vertex).toContainEqual(["5", "6", "0"]);
  });
});
