import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  // Tests read our packages from source, so they never run against a stale build.
  resolve: { alias: [{ find: /^@tautline\/([a-z]+)$/, replacement: `${packages}/$1/src/index.ts` }] },
  test: {
    include: ["{apps,packages}/*/src/**/*.test.ts"],
    // Generous, because a timeout is there to end a hang and not to measure speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
