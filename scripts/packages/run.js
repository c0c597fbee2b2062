import { execFile } from "node:child_process";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { ROOT } from "../workspace.js";

/** What npm, pnpm and git say to their children about this checkout, which a user's shell would not. */
const ABOUT_CHECKOUT =
  /^(npm_(package_.*|lifecycle_.*|command|config_(local_prefix|package|call|user_agent|loglevel|reporter))|GIT_(DIR|WORK_TREE|INDEX_FILE)|INIT_CWD|NODE_PATH)$/;

const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ABOUT_CHECKOUT.test(name))),
  // A package that borrowed this checkout's compiler would build here and nowhere else.
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => folder !== join(ROOT, "node_modules/.bin"))
    .join(delimiter),
  // In the environment, so that it reaches the install that pnpm runs inside a git dependency.
  npm_config_prefer_offline: "true",
};

/**
 * Resolves to the command's standard output, and rejects with all that it printed.
 * @param {string} cwd
 * @param {string} program
 * @param {string[]} args
 * @returns {Promise<string>}
 */
export function run(cwd, program, ...args) {
  return promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 26 }).then(
    ({ stdout }) => stdout,
    (error) => Promise.reject(new Error(`${error.message}\n${error.stdout ?? ""}`.trim())),
  );
}
