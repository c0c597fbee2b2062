import { execFileSync } from "node:child_process";
import type { DesignInput } from "@tautline/document";
import { circle, line } from "@tautline/geometry";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { designOf, PLATE, plateError } from "../drawing/testing/designs.ts";
import { lacksProgram } from "../testing/programs.ts";
import { exportFile } from "../writing/export-file.ts";

async function read(design: DesignInput, [program, ...args]: string[], options = {}) {
  const written = await exportFile(design, "pdf", options);
  return { ...written, output: execFileSync(program, args, { input: written.bytes }) };
}

const sizeIn = (info: Buffer) => /Page size: +(\S+) x (\S+)/.exec(`${info}`)?.slice(1).map(Number);

describe.skipIf(lacksProgram("pdfinfo", "-v"))("poppler", () => {
  test("reads the true size, and the title as text", async () => {
    const title = "Rib (7) \\ ) >> /JS 翼 😀";
    const { output } = await read(designOf(PLATE), ["pdfinfo", "-enc", "UTF-8", "-"], { title, units: "ft" });
    expect(sizeIn(output)).toEqual([100, 60].map((mm) => expect.closeTo((mm * 72) / 25.4, 2)));
    expect(/Title: +(.*)/.exec(`${output}`)?.[1]).toBe(title);
  });

  test("paints it upright, with colours, opacity and holes", async () => {
    const { output } = await read(designOf(PLATE), ["pdftoppm", "-png", "-r", "100", "-"]);
    expect(plateError(PNG.sync.read(output))).toBeLessThanOrEqual(2);
  });

  test("finds a circle as cubics within the tolerance", async () => {
    const disc = { style: { fill: "red", stroke: "none" }, curves: [circle({ radius: 2000 }).spec] };
    const command = ["pdftocairo", "-svg", "-", "-"];
    const { output, deviation } = await read(designOf([disc], "pt"), command, { tolerance: 0.05 });
    const numbers =
      / d="M ([^Z"]*)/
        .exec(`${output}`)?.[1]
        .match(/[\d.]+/g)
        ?.map(Number) ?? [];
    const errors = [];
    for (let at = 0; at + 8 <= numbers.length; at += 6) {
      for (let t = 0; t < 1; t += 0.02) {
        const shares = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
        const along = (axis: number) =>
          shares.reduce((sum, share, k) => sum + share * numbers[at + 2 * k + axis], -2000);
        errors.push(Math.abs(Math.hypot(along(0), along(1)) - 2000));
      }
    }
    expect(errors.length).toBeGreaterThan(200);
    expect(deviation).toBeLessThanOrEqual(0.05);
    // Cairo keeps coordinates to 1/256.
    expect(Math.abs(Math.max(...errors) - deviation)).toBeLessThan(2 / 256);
  });

  test("a page past 200 in has a larger user unit, and a speck has the least page", async () => {
    const { output, bytes, notes } = await read(designOf(PLATE, "m"), ["pdfinfo", "-"]);
    expect(Buffer.from(bytes).toString("latin1")).toContain("/UserUnit 20\n");
    expect(sizeIn(output)?.[0]).toBeCloseTo((100_000 * 72) / 25.4 / 20, 1);
    expect(notes[0].message).toContain("1:20");
    const speck = designOf([{ curves: [line([0, 0], [1e-9, 0]).spec] }]);
    expect(sizeIn((await read(speck, ["pdfinfo", "-"])).output)).toEqual([3, 3]);
  });
});

test("a design larger than any page is refused", async () => {
  const road = designOf([{ curves: [line([0, 0], [400_000, 0]).spec] }], "m");
  await expect(exportFile(road, "pdf")).rejects.toThrow("381 km");
});
