// `npm test`: sets up what is missing, runs every check, and names the ones that failed.
import { spawnSync } from "node:child_process";
import { findChromium } from "./chromium.js";
import { ensureBuilt, ensureInstalled, fail, pnpm } from "./workspace.js";

const CHECKS = ["lint", "typecheck", "db:check", "test:unit", "test:e2e"];

await ensureInstalled();
await ensureBuilt();
if (!findChromium() && !(await pnpm(["exec", "playwright", "install", "--only-shell", "chromium"]))) {
  fail("Playwright could not fetch its browser; install Chromium, or set CHROMIUM_PATH to one.");
}

const failed = [];
for (const check of CHECKS) {
  if (!(await pnpm(["run", check]))) failed.push(check);
}
const withoutRedis = spawnSync("redis-server", ["--version"]).error !== undefined;
if (withoutRedis) {
  const outcome = process.env.CI === "true" ? "cannot pass" : "were skipped";
  console.log(`\nredis-server is not installed, so the tests of servers that share Redis ${outcome}.`);
}
if (failed.length > 0) fail(`\nFailed: ${failed.map((check) => `pnpm ${check}`).join(", ")}`);
console.log(withoutRedis ? "All other checks passed." : "\nAll checks passed.");
