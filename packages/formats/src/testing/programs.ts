import { spawnSync } from "node:child_process";

/** Whether to skip the tests that need an outside program. In CI they run, and fail, without it. */
export function lacksProgram(program: string, ...args: string[]): boolean {
  return process.env.CI !== "true" && spawnSync(program, args).status !== 0;
}
