import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));
const databaseTests = "{apps/server,packages/store}/src/**/*.test.ts";

export default defineConfig({
  // Tests read our packages from source, so they never run against a stale build.
  resolve: {
    alias: [
      { find: /^@tautline\/([a-z]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@tautline\/([a-z]+)\/testing\/([a-z-]+)$/, replacement: `${packages}/$1/src/testing/$2.ts` },
    ],
  },
  test: {
    // Generous, because a timeout is there to end a hang and not to measure speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Many tests wait on a socket or a database, so one worker for each core would leave them idle.
    maxWorkers: availableParallelism() + 1,
    // A project is set up only if one of its tests is run, so the others start no PostgreSQL.
    projects: [
      {
        extends: true,
        test: {
          name: "plain",
          include: ["{apps,packages}/*/src/**/*.test.ts", "e2e/*.test.ts"],
          exclude: [databaseTests],
        },
      },
      {
        extends: true,
        test: {
          name: "database",
          include: [databaseTests],
          globalSetup: "packages/store/src/testing/global-setup.ts",
        },
      },
    ],
  },
});
