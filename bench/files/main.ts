import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { byteSize, duration, figure, printMachine, startTable, verdict } from "../report.ts";
import { SAMPLES, textOf } from "./samples.ts";

const CLI = "apps/cli/dist/main.js";
const REPORT_MEMORY =
  "data:text/javascript,process.on('exit',()=>console.log(process.resourceUsage().maxRSS))";
const BAR = 12;
const CONVERSIONS = [
  [".svg", ".dxf"],
  [".dxf", ".svg"],
  [".csv", ".step"],
  [".tautline.json", ".pdf"],
];

interface Cost {
  milliseconds: number;
  bytes: number;
}

const folder = mkdtempSync(join(tmpdir(), "tautline-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

/** The whole program's time and peak memory, its start included. */
function convert(from: string, to: string, size: number): Cost {
  const [input, output] = [join(folder, `in${from}`), join(folder, `out${to}`)];
  writeFileSync(input, textOf(SAMPLES[from], size));
  const start = performance.now();
  const run = spawnSync(process.execPath, ["--import", REPORT_MEMORY, CLI, "convert", input, output]);
  if (run.status !== 0) throw new Error(`Converting ${from} to ${to} failed: ${run.stderr}`);
  return { milliseconds: performance.now() - start, bytes: Number(run.stdout) * 1024 };
}

const chosen = process.argv.slice(2);
printMachine();
const row = startTable("convert", "1 kB", "1 MB", "10 MB", "time ratio", "memory ratio", "bar");
for (const [from, to] of CONVERSIONS) {
  if (chosen.length > 0 && !chosen.includes(from)) continue;
  const costs = [1e3, 1e6, 1e7].map((size) => convert(from, to, size));
  const ratios = (["milliseconds", "bytes"] as const).map((cost) => costs[2][cost] / costs[1][cost]);
  row(
    `${from} to ${to}`,
    ...costs.map(({ milliseconds, bytes }) => `${duration(milliseconds)}, ${byteSize(bytes)}`),
    ...ratios.map((ratio) => `${figure(ratio)}×`),
    verdict(`${BAR}×`, Math.max(...ratios) <= BAR),
  );
}
