import type { DesignInput } from "@tautline/document";
import { circle, line } from "@tautline/geometry";
import crc from "crc-32";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { designOf, PLATE, plateError } from "../drawing/testing/designs.ts";
import { exportFile } from "../writing/export-file.ts";

async function read(design: DesignInput, options = {}) {
  const written = await exportFile(design, "png", { pixels: 400, ...options });
  const file = Buffer.from(written.bytes);
  const picture = PNG.sync.read(file);
  const channel = (at: number): number[] => [...picture.data].filter((_, index) => index % 4 === at);
  return { ...written, file, picture, channel };
}

test("it is upright, with colours, opacity and holes", async () => {
  const { picture, deviation } = await read(designOf(PLATE), { background: "white" });
  expect([picture.width, picture.height]).toEqual([400, 241]);
  expect(plateError(picture)).toBeLessThanOrEqual(2);
  expect(deviation).toBeCloseTo(100 / 398, 3);
});

test("a disc on no background covers its true area, by the density that the file states", async () => {
  const disc = { style: { fill: "red", stroke: "none" }, curves: [circle({ radius: 2 }).spec] };
  const { file, channel } = await read(designOf([disc], "in"));
  const chunk = file.subarray(file.indexOf("pHYs"));
  expect([chunk.readUint32BE(8), chunk[12]]).toEqual([chunk.readUint32BE(4), 1]);
  expect(chunk.readInt32BE(13)).toBe(crc.buf(chunk.subarray(0, 13)));
  const covered = channel(3).reduce((sum, alpha) => sum + alpha / 255);
  expect(covered / chunk.readUint32BE(4) ** 2 / (Math.PI * 0.0508 ** 2)).toBeCloseTo(1, 2);
});

test("a hairline, a dot and a vast design all show, in light ink on a dark background", async () => {
  for (const length of [0, 1, 1e9]) {
    const shape = { style: { strokeWidth: 1e-6 }, curves: [line([0, 0], [length, length]).spec] };
    const { channel, notes, file } = await read(designOf([shape]), { pixels: 32, background: "black" });
    expect(Math.max(...channel(0))).toBeGreaterThan(128);
    expect([file.includes("pHYs"), notes.length]).toEqual(length === 1 ? [true, 0] : [false, 1]);
  }
});

test.each([
  [{ pixels: 8193 }, /pixels/],
  [{ pixels: 99.5 }, /pixels/],
  [{ background: '"/><image href="x' }, /colour/],
])("%o is refused", async (options, message) => {
  await expect(read(designOf(PLATE), options)).rejects.toThrow(message);
});
