import { startServer } from "./server.ts";
import type { PagesMode } from "./startup/pages.ts";
import { readSettings } from "./startup/settings.ts";
import { StartupError } from "./startup/startup-error.ts";

const STOP_SECONDS = 30;

/** The listeners stay, because one Ctrl-C arrives twice: from the terminal, and again from npm. */
function untilStopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => resolve());
  });
}

function fail(reason: unknown): never {
  console.error(reason instanceof StartupError ? reason.message : reason);
  process.exit(1);
}

function pagesMode(): PagesMode {
  if (process.argv.includes("--no-pages")) return "none";
  return process.argv.includes("--dev") ? "development" : "production";
}

async function serve(): Promise<void> {
  const stopSignal = untilStopSignal();
  const settings = readSettings(process.env);
  const server = await startServer(settings, pagesMode());
  console.log(`Tautline is running at ${settings.publicUrl ?? server.url}`);

  await stopSignal;
  const giveUp = `Tautline gave up on an orderly stop after ${STOP_SECONDS} seconds; edits not shown as saved may be lost.`;
  setTimeout(fail, STOP_SECONDS * 1000, giveUp);
  await server.stop();
}

await serve().catch(fail);
// Next keeps timers and workers that would hold the process open.
process.exit(0);
