import { format } from "node:util";
import { type Logger, pino } from "pino";
import { hideSecretFields } from "./secrets.ts";

export const LOG_LEVELS = ["debug", "info", "warn", "error", "fatal"] as const;

interface LogLine {
  level: string;
  time: string;
  msg?: string;
  err?: { stack?: string };
}

let print = (line: string): void => console.error(line);

function asText({ level, time, msg, err, ...fields }: LogLine): string {
  const details = Object.entries(fields).map(([name, value]) => `${name}=${JSON.stringify(value)}`);
  const line = [time, level, msg, ...details].join(" ");
  return err?.stack ? `${line}\n${err.stack}` : line;
}

/** Secrets are hidden here, in the finished line, so that no caller can forget to. */
function write(json: string): void {
  const line: LogLine = JSON.parse(json, hideSecretFields);
  print(process.stderr.isTTY ? asText(line) : JSON.stringify(line));
}

/** An error's other fields are left out: a driver's may hold the query's values or the whole request. */
function describeError(error: unknown, depth = 0): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, code, stack, cause } = error as NodeJS.ErrnoException;
  const hasCause = cause instanceof Error && depth < 4;
  return { name, message, code, stack, cause: hasCause ? describeError(cause, depth + 1) : undefined };
}

/** Writes to standard error: text on a terminal, else a line of JSON for each event. Errors go in `err`. */
export const logger: Logger = pino(
  {
    level: "warn",
    base: undefined,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level: string): object => ({ level }) },
    serializers: { err: describeError },
  },
  { write },
);

/** Makes log lines of what libraries print as errors and warnings, which may name a link's address. */
export function logConsoleComplaints(): void {
  print = console.error;
  console.error = (...parts: unknown[]): void => logger.error(format(...parts));
  console.warn = (...parts: unknown[]): void => logger.warn(format(...parts));
}
