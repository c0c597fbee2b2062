// `pnpm dev`: Next reloads the web app by itself; a change to anything else is built, and the server restarted.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { fingerprint } from "./fingerprint.js";
import { ensureInstalled, fromRoot, pnpm, SERVER_ENTRY, STOP_SIGNALS, stopWithParent } from "./workspace.js";

const WATCHED = fromRoot("apps/server", "packages", "prisma");
const POLL_MS = 300;

/** @type {import("node:child_process").ChildProcess | undefined} */
let server;
let stopping = false;

/** @returns {Promise<void>} */
async function stopServer() {
  if (server?.kill("SIGTERM")) await once(server, "exit");
}

/** @returns {Promise<void>} */
async function rebuild() {
  console.log("Building the packages and the server…");
  if (
    !(await pnpm(["run", "build", "--filter=!@tautline/web", "--output-logs=errors-only"], { quiet: true }))
  ) {
    console.error("The build failed; it runs again on the next change.");
    return;
  }
  await stopServer();
  if (!stopping) server = spawn(process.execPath, [SERVER_ENTRY, "--dev"], { stdio: "inherit" });
}

stopWithParent();
await ensureInstalled();
for (const signal of STOP_SIGNALS) {
  process.on(signal, () => {
    stopping = true;
    server?.kill("SIGTERM");
  });
}

// Polling, because file events are lost when an editor saves by renaming.
for (let built = ""; !stopping; await delay(POLL_MS)) {
  const current = fingerprint(WATCHED);
  if (current === built) continue;
  built = current;
  await rebuild();
}
await stopServer();
