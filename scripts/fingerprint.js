import { createHash } from "node:crypto";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const NOT_SOURCE =
  /^(\..*|node_modules|dist|generated|testing|fixtures|next-env\.d\.ts)$|\.(test\.ts|tsbuildinfo)$/;

/**
 * @param {string} path
 * @returns {string[]}
 */
function describe(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return [];
  if (!stats.isDirectory()) return [`${path} ${stats.size} ${stats.mtimeMs}`];
  return readdirSync(path)
    .filter((name) => !NOT_SOURCE.test(name))
    .sort()
    .flatMap((name) => describe(join(path, name)));
}

/**
 * A short text that changes whenever a file at or under `paths` does. Below those paths it passes
 * over tests, dependencies and what a build writes.
 * @param {string[]} paths
 * @returns {string}
 */
export function fingerprint(paths) {
  return createHash("sha256").update(paths.flatMap(describe).join("\n")).digest("hex");
}
