// `npm test`: sets up what is missing, runs every check, and names the ones that failed.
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
if (failed.length > 0) fail(`\nFailed: ${failed.map((check) => `pnpm ${check}`).join(", ")}`);
console.log("\nAll checks passed.");
