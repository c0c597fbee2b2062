import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll } from "vitest";
import { bundle } from "../../build/bundle.js";

const fromRoot = (path: string): string => fileURLToPath(new URL(`../../../../${path}`, import.meta.url));

/** y = 2x(1 − x/4) from (0, 0) to (4, 0), with x even in the parameter. */
export const PARABOLA = {
  kind: "ah-bezier",
  points: [
    [0, 0],
    [2, 4],
    [4, 0],
  ],
};

export function designOf(...curves: object[]): string {
  return JSON.stringify({ format: "tautline", version: 1, units: "mm", shapes: [{ name: "Arch", curves }] });
}

export interface Folder {
  readonly path: string;
  /** Runs a line of bash here, in which `tautline` is the program. */
  sh(line: string): Promise<{ status: number; stdout: string; stderr: string }>;
  read(name: string): string;
  list(): string[];
}

/** Bundles the program from source for a test file. Each new folder holds arch.json and the given files. */
export function withProgram(): (files?: Record<string, string>) => Folder {
  let home = "";
  beforeAll(async () => {
    // Not TMPDIR, which may be closed to the ordinary user that a test run by root becomes.
    home = mkdtempSync("/tmp/tautline-cli-");
    chmodSync(home, 0o755);
    const sources = ["geometry", "document", "formats"].map((name) => [
      `@tautline/${name}`,
      fromRoot(`packages/${name}/src/index.ts`),
    ]);
    await bundle(home, Object.fromEntries(sources));
    writeFileSync(join(home, "package.json"), '{ "type": "module" }');
    symlinkSync(fromRoot("apps/cli/node_modules"), join(home, "node_modules"));
    symlinkSync("main.js", join(home, "tautline"));
  });
  afterAll(() => rmSync(home, { recursive: true }));

  return (files = {}) => {
    const path = mkdtempSync(join(home, "folder-"));
    chmodSync(path, 0o777);
    for (const [name, content] of Object.entries({ "arch.json": designOf(PARABOLA), ...files })) {
      writeFileSync(join(path, name), content);
    }
    return {
      path,
      read: (name) => readFileSync(join(path, name), "utf8"),
      list: () => readdirSync(path).sort(),
      async sh(line) {
        const child = spawn("bash", ["--norc", "-o", "pipefail", "-c", line], {
          cwd: path,
          env: { ...process.env, PATH: `${home}:${process.env.PATH}` },
          stdio: ["ignore", "pipe", "pipe"],
        });
        const [stdout, stderr, [status]] = await Promise.all([
          text(child.stdout),
          text(child.stderr),
          once(child, "close"),
        ]);
        return { status, stdout, stderr };
      },
    };
  };
}
