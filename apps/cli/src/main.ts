#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { addConvert } from "./commands/convert.ts";
import { formatsHelp } from "./commands/formats-help.ts";
import { addSample } from "./commands/sample.ts";
import { Failure, UsageError } from "./failure.ts";
import { harmless, tell } from "./messages.ts";

/** Says what went wrong, and returns the exit status. */
function report(error: unknown): number {
  // Commander has printed its own message, the help or the version.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  tell(`error: ${error instanceof Failure ? error.message : `Tautline met a fault of its own. ${error}`}`);
  return error instanceof UsageError ? 2 : 1;
}

// A failed write of the result is reported by its writer. One of help or a message has nowhere to go.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

const program = new Command("tautline")
  .description("Converts and samples curves.")
  .version(manifest.version, "-v, --version", "show the version")
  .helpOption("-h, --help", "show this help")
  .helpCommand("help [command]", "show a command's help")
  .addHelpText("after", formatsHelp())
  .showHelpAfterError("Add --help to see the usage.")
  .configureOutput({ outputError: (text, write) => write(text.split("\n").map(harmless).join("\n")) })
  .exitOverride();
addConvert(program);
addSample(program);

process.exitCode = await program.parseAsync().then(() => 0, report);
