import { createCurve, length } from "@tautline/geometry";
import { expect, test } from "vitest";
import { exportFile, importFile } from "../index.ts";

const points = [
  [0, 0, 1e-300],
  [0.1 + 0.2, -1 / 3, 2],
  [4, 0, 1e21],
];
const design = {
  format: "tautline",
  version: 1,
  units: "in",
  shapes: [
    {
      id: "a",
      name: '</script> "Ω" 🌉\n',
      style: { stroke: "teal", strokeWidth: 0.1, dash: "1 2" },
      hidden: true,
      locked: true,
      curves: [
        { kind: "ah-bezier", points, alpha: -1, weights: [1, 2, 1] },
        { kind: "ah-spline", points, degree: 2, closed: true, knots: [0, 1, 2.5, 3], alpha: [0, 1, -1] },
        { kind: "hyperbolic-bezier", points, alpha: 1 },
        {
          kind: "quasi-bezier",
          points,
          matrix: [
            [1, 0, 0],
            [0, 1, 0],
            [0, 0, 1],
          ],
        },
      ],
    },
    { id: "b", name: "Broken", style: {}, curves: [], unreadable: "a curve has no form" },
  ],
};
const read = (text, options = { fileName: "a.tautline.json" }) => importFile(Buffer.from(text), options);

test("a design comes back whole, however its file was saved again", async () => {
  const { bytes, notes } = await exportFile(design, "tautline", { units: "mm" });
  const text = Buffer.from(bytes).toString();
  expect([JSON.parse(text), notes]).toEqual([design, []]);
  for (const saved of [
    text,
    `\ufeff${text.replaceAll("\n", "\r\n")}`,
    Buffer.from(`\ufeff${text}`, "utf16le"),
  ]) {
    expect(await read(saved, {})).toEqual({ design, format: "tautline", notes: [] });
  }
});

test("ids that are filled in differ from those that were given", async () => {
  const { curves } = design.shapes[0];
  const { bytes } = await exportFile(
    { ...design, shapes: [{ curves }, { id: "shape-1", curves }] },
    "tautline",
  );
  expect((await read(bytes)).design.shapes.map(({ id }) => id)).toEqual(["shape-2", "shape-1"]);
});

test("missing units are assumed aloud, unless they are given", async () => {
  const text = JSON.stringify({ ...design, units: undefined });
  expect(await read(text)).toMatchObject({ design: { units: "mm" }, notes: [{ kind: "assumed" }] });
  expect(await read(text, { units: "ft" })).toMatchObject({ design: { units: "ft" }, notes: [] });
});

test.each([
  ["", "The file is empty."],
  [
    '{"format": "tautline",\n"version": 1\n"shapes": []}',
    "Line 3: The file is not valid JSON: comma expected.",
  ],
  ['{"format": "tautline",\n"shapes": [', "Line 2: The file is not valid JSON: it ends too soon."],
  ["[".repeat(100_000), "not valid JSON"],
  ["null", "no Tautline design"],
  [JSON.stringify({ ...design, version: 2 }), "a later version needs a later Tautline"],
  [
    JSON.stringify({ ...design, shapes: [{ curves: [{ kind: "ah-spline", points }] }] }),
    "shapes[0].curves[0]: degree",
  ],
])("a broken file is refused with its cause, case %#", async (text, message) => {
  await expect(read(text)).rejects.toMatchObject({
    name: "FormatError",
    message: expect.stringContaining(message),
  });
});

test.each([
  ['<svg xmlns="http://www.w3.org/2000/svg" width="9mm" viewBox="0 0 9 9"><path d="M0 0l3 4"/></svg>', "svg"],
  [
    "  0\r\nSECTION\r\n2\r\nENTITIES\r\n0\r\nLINE\r\n10\r\n0\r\n20\r\n0\r\n11\r\n3\r\n21\r\n4\r\n0\r\nENDSEC\r\n0\r\nEOF",
    "dxf",
  ],
  ["0\t0\n3\t4\n", "points"],
])("a file with a vague name is told by its content, case %#", async (text, format) => {
  const imported = await read(text, { fileName: "download.txt" });
  expect(imported.format).toBe(format);
  expect(length(createCurve(imported.design.shapes[0].curves[0]))).toBeCloseTo(5, 12);
});

test("formats that only go out, and senseless options, are refused by name", async () => {
  await expect(read("ISO-10303-21;", { fileName: "part.STEP" })).rejects.toThrow(
    "STEP can be exported but not imported",
  );
  await expect(exportFile(design, "svg", { tolerance: Number.NaN })).rejects.toThrow(
    "tolerance must be a number above 0",
  );
  await expect(exportFile(design, "svg", { units: "yd" })).rejects.toThrow("units must be one of");
});
