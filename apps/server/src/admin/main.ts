import { readSettings } from "../startup/settings.ts";
import { untilStopSignal } from "../startup/stop-signal.ts";
import { hideSecrets } from "../telemetry/secrets.ts";
import { COMMANDS } from "./commands.ts";

const USAGE = [
  "Usage: npm run admin -- COMMAND",
  "",
  ...COMMANDS.map(
    ({ name, parameters, summary }) => `  ${[name, ...parameters].join(" ").padEnd(24)}${summary}`,
  ),
  "",
  "Commands find the database as the server does, by DATABASE_URL or TAUTLINE_DATA.",
].join("\n");

/** Returns the exit code. */
async function run(words: string[]): Promise<number> {
  if (words.length === 0 || words[0] === "help" || words.includes("--help") || words.includes("-h")) {
    console.log(USAGE);
    return 0;
  }
  const [name, ...values] = words;
  const command = COMMANDS.find((candidate) => candidate.name === name);
  if (command?.parameters.length !== values.length) {
    const fault = command ? `${name} takes ${command.parameters.join(" ")}` : `There is no command ${name}`;
    console.error(`${fault}.\n\n${USAGE}`);
    return 2;
  }

  const stop = new AbortController();
  void untilStopSignal().then(() => stop.abort());
  try {
    // npm runs a script in the repository's root, and says in INIT_CWD where it was called.
    const workingFolder = process.env.INIT_CWD ?? process.cwd();
    const context = { settings: readSettings(process.env), workingFolder, signal: stop.signal };
    console.log(await command.run(context, ...values));
    return 0;
  } catch (error) {
    console.error(
      stop.signal.aborted ? `The ${name} was interrupted.` : hideSecrets((error as Error).message),
    );
    return 1;
  }
}

process.exitCode = await run(process.argv.slice(2));
