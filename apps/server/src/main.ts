import { startServer } from "./server.ts";
import type { PagesMode } from "./startup/pages.ts";
import { readSettings } from "./startup/settings.ts";
import { StartupError } from "./startup/startup-error.ts";
import { untilStopSignal } from "./startup/stop-signal.ts";
import { logConsoleComplaints, logger } from "./telemetry/log.ts";
import { hideSecrets } from "./telemetry/secrets.ts";

const STOP_SECONDS = 30;

function fail(reason: unknown): never {
  if (reason instanceof StartupError) process.stderr.write(`${hideSecrets(reason.message)}\n`);
  else logger.fatal({ err: reason }, "Tautline has failed");
  process.exit(1);
}

function pagesMode(): PagesMode {
  if (process.argv.includes("--no-pages")) return "none";
  return process.argv.includes("--dev") ? "development" : "production";
}

async function serve(): Promise<void> {
  const stopSignal = untilStopSignal();
  const settings = readSettings(process.env);
  if (settings.logLevel) logger.level = settings.logLevel;
  const mode = pagesMode();
  // In development, the compiler's complaints are best read as it prints them.
  if (mode !== "development") logConsoleComplaints();
  const server = await startServer(settings, mode);
  console.log(`Tautline is running at ${settings.publicUrl ?? server.url}`);

  await stopSignal;
  logger.info("Stopping");
  const giveUp = `Tautline gave up on an orderly stop after ${STOP_SECONDS} seconds; edits not shown as saved may be lost.`;
  setTimeout(fail, STOP_SECONDS * 1000, giveUp);
  await server.stop();
}

await serve().catch(fail);
// Next keeps timers and workers that would hold the process open.
process.exit(0);
