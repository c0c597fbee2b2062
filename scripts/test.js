// `npm test`: sets up what is missing, runs every check, and names the ones that failed.
import { findChromium } from "./chromium.js";
import { missingPrograms } from "./outside-programs.js";
import { ensureBuilt, ensureInstalled, fail, pnpm } from "./workspace.js";

const CHECKS = ["lint", "typecheck", "db:check", "test:unit", "check:packages", "test:e2e"];

await ensureInstalled();
await ensureBuilt();
if (!findChromium() && !(await pnpm(["exec", "playwright", "install", "--only-shell", "chromium"]))) {
  fail("Playwright could not fetch its browser; install Chromium, or set CHROMIUM_PATH to one.");
}

const failed = [];
for (const check of CHECKS) {
  if (!(await pnpm(["run", check]))) failed.push(check);
}
const missing = missingPrograms();
const outcome = process.env.CI === "true" ? "cannot pass" : "were skipped";
for (const { name, tests, debian } of missing) {
  console.log(
    `\n${name} is not installed, so the tests of ${tests} ${outcome}. On Debian, install ${debian.join(" and ")}.`,
  );
}
if (failed.length > 0) fail(`\nFailed: ${failed.map((check) => `pnpm ${check}`).join(", ")}`);
console.log(missing.length > 0 ? "All other checks passed." : "\nAll checks passed.");
