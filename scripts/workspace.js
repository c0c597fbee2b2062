// These scripts run before anything is installed, so they are plain JavaScript and need only Node.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { fingerprint } from "./fingerprint.js";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const SERVER_ENTRY = join(ROOT, "apps/server/dist/main.js");
export const STOP_SIGNALS = /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"]);

const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * @param {string[]} paths
 * @returns {string[]}
 */
export function fromRoot(...paths) {
  return paths.map((path) => join(ROOT, path));
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function inEachPackage(path) {
  return fromRoot("apps", "packages").flatMap((group) =>
    readdirSync(group).map((name) => join(group, name, path)),
  );
}

/**
 * Runs the pinned pnpm, which npm fetches, and tells whether it succeeded. If `quiet`, its output
 * shows only when it fails. A signal to stop is passed on, and then ends this process too.
 * @param {string[]} args
 * @param {{ quiet?: boolean }} [options]
 * @returns {Promise<boolean>}
 */
export async function pnpm(args, { quiet = false } = {}) {
  const command = ["exec", "--yes", "--prefer-offline", `--package=${manifest.packageManager}`, "--", "pnpm"];
  const child = spawn("npm", [...command, ...args], {
    cwd: ROOT,
    stdio: quiet ? ["ignore", "pipe", "pipe"] : ["ignore", "inherit", "inherit"],
  });
  /** @type {Buffer[]} */
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on("data", (chunk) => output.push(chunk));

  /** @param {NodeJS.Signals} signal */
  const passOn = (signal) => {
    child.kill(signal);
    process.exit(1);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, passOn);
  const [code] = await once(child, "close");
  for (const signal of STOP_SIGNALS) process.off(signal, passOn);

  if (code !== 0) await new Promise((written) => process.stderr.write(Buffer.concat(output), written));
  return code === 0;
}

/**
 * Runs a step unless its inputs and outputs are as its last run left them. Then a warm start spawns
 * nothing, needs no network, and writes no file under a server that is already running.
 * @param {{ name: string, notice: string, args: string[], inputs: string[], outputs: string[] }} step
 * @returns {Promise<void>}
 */
async function ensure({ name, notice, args, inputs, outputs }) {
  const record = join(ROOT, `node_modules/.tautline-${name}`);
  const before = fingerprint(inputs);
  if (existsSync(record) && readFileSync(record, "utf8") === before + fingerprint(outputs)) return;
  console.log(notice);
  if (!(await pnpm(args, { quiet: true }))) fail(`The ${name} failed; the lines above say why.`);
  writeFileSync(record, before + fingerprint(outputs));
}

/** @returns {Promise<void>} */
export function ensureInstalled() {
  const oldest = manifest.engines.node.replace(">=", "");
  if (process.versions.node.localeCompare(oldest, "en", { numeric: true }) < 0) {
    fail(`Tautline needs Node ${oldest} or later, and this is ${process.versions.node}.`);
  }
  return ensure({
    name: "install",
    notice: "Installing dependencies…",
    // The build needs the development dependencies too, whatever NODE_ENV says.
    args: ["install", "--frozen-lockfile", "--prod=false", "--config.confirm-modules-purge=false"],
    inputs: [
      ...fromRoot("package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml"),
      ...inEachPackage("package.json"),
    ],
    outputs: fromRoot("node_modules/.modules.yaml"),
  });
}

/** @returns {Promise<void>} */
export function ensureBuilt() {
  return ensure({
    name: "build",
    notice: "Building…",
    args: ["run", "build"],
    inputs: fromRoot("apps", "packages", "prisma", "pnpm-lock.yaml", "tsconfig.base.json", "turbo.json"),
    outputs: [...inEachPackage("dist"), ...inEachPackage(".next/BUILD_ID")],
  });
}

/**
 * npm cannot pass on a `kill -9`, which would leave a server that nobody sees holding the port.
 * @returns {void}
 */
export function stopWithParent() {
  const parent = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(watch);
    process.kill(process.pid, "SIGTERM");
  }, 100).unref();
}
