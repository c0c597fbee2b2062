// Uses the installed packages as a stranger would, in a folder outside the checkout.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../workspace.js";
import { run } from "./run.js";

const TYPED_PROGRAM = `
import { type Curve, catenary, createCurve, length } from "@tautline/geometry";

const cable: Curve = catenary({ from: [0, 0], to: [10, 3], length: 14 });
console.log(length(cable).toFixed(6));
// @ts-expect-error: this would pass if the package's types were missing or loose.
export const wrong = () => createCurve({ kind: "scribble", points: [] });
`;

const DRAWING = `<svg xmlns="http://www.w3.org/2000/svg" width="20mm" height="20mm" viewBox="0 0 20 20">
  <circle cx="10" cy="10" r="5" fill="none" stroke="black"/>
</svg>`;

const SIGNS_OF_FORMAT = {
  "ring.dxf": "ENTITIES",
  "ring.step": "ISO-10303-21;",
  "ring.pdf": "%PDF-",
  "ring.png": "IHDR",
  "again.svg": "<path",
  "ring.tautline.json": '"tautline"',
};

/**
 * @param {string} folder
 * @returns {Promise<void>}
 */
export async function useGeometry(folder) {
  const readme = readFileSync(join(folder, "node_modules/@tautline/geometry/README.md"), "utf8");
  const example = /```ts\n(.*?)```/s.exec(readme)?.[1];
  assert.ok(example, "The README has no example.");
  writeFileSync(join(folder, "example.ts"), example);
  writeFileSync(join(folder, "cable.ts"), TYPED_PROGRAM);
  const compilerOptions = { strict: true, module: "nodenext", types: [], skipLibCheck: false };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["*.ts"] }));
  await run(folder, join(ROOT, "node_modules/.bin/tsc"));
  await run(folder, process.execPath, "example.js");
  assert.equal(await run(folder, process.execPath, "cable.js"), "14.000000\n");
}

/**
 * @param {string} folder
 * @returns {Promise<void>}
 */
export async function useCli(folder) {
  /** @type {(path: string) => string} */
  const installed = (path) => readFileSync(join(folder, "node_modules/@tautline/cli", path), "utf8");
  /** @type {(...args: string[]) => Promise<string>} */
  const tautline = (...args) => run(folder, join(folder, "node_modules/.bin/tautline"), ...args);

  assert.match(installed("README.md"), /tautline convert/);
  assert.match(installed("dist/THIRD-PARTY-LICENCES.txt"), /^commander .*Permission is hereby granted/ms);
  assert.equal((await tautline("--version")).trim(), JSON.parse(installed("package.json")).version);

  writeFileSync(join(folder, "ring.svg"), DRAWING);
  for (const [name, sign] of Object.entries(SIGNS_OF_FORMAT)) {
    await tautline("convert", "ring.svg", name);
    assert.ok(readFileSync(join(folder, name), "latin1").includes(sign), `${name} lacks ${sign}.`);
  }
  const [header = [], ...rows] = (await tautline("sample", "ring.dxf", "--count", "9"))
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const x = header.findIndex((name) => /^x\b/.test(name));
  assert.equal(rows.length, 9);
  for (const row of rows) {
    const radius = Math.hypot(Number(row[x]) - 10, Number(row[x + 1]) - 10);
    assert.ok(Math.abs(radius - 5) < 1e-6, `The sample ${row} is not on the circle.`);
  }
}
