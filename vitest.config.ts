import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig, type TestProjectConfiguration } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));
const DATABASE = "packages/store/src/testing/global-setup.ts";
const STORE_TESTS = "{packages/store/src,apps/server/src/api}/**/*.test.ts";

/** Loading modules takes longer than most tests do, so files that leave no global state behind share them. */
function project(name: string, include: string[], options: object = {}): TestProjectConfiguration {
  return { extends: true, test: { name, include, ...options } };
}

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
      project("packages", ["packages/{document,formats,geometry}/src/**/*.test.ts"], { isolate: false }),
      project("apps", ["apps/{cli,web}/src/**/*.test.ts", "e2e/*.test.ts"]),
      project("store", [STORE_TESTS], { globalSetup: DATABASE, isolate: false }),
      project("server", ["apps/server/src/**/*.test.ts"], { globalSetup: DATABASE, exclude: [STORE_TESTS] }),
    ],
  },
});
