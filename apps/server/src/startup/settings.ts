import { resolve } from "node:path";
import { z } from "zod";
import type { Mailer, MailSettings } from "../mail/mailer.ts";
import { LOG_LEVELS } from "../telemetry/log.ts";
import { REPOSITORY_ROOT } from "./repository.ts";
import { StartupError } from "./startup-error.ts";

export interface PeopleSettings {
  /** Anybody may start without an account. */
  guests: boolean;
  /** Anybody may make an account. */
  signUp: boolean;
  /** Without it, only an operator can reset a password. */
  mailer?: Mailer;
}

export const OPEN_TO_ALL: PeopleSettings = { guests: true, signUp: true };

export interface Settings {
  /** 0 takes any free port. */
  port: number;
  host: string;
  /** Where the embedded database keeps its files. Unused with a `databaseUrl`. */
  dataFolder: string;
  databaseUrl?: string;
  /** Relays live edits and presence between the servers of one database. */
  redisUrl?: string;
  /** The origin at which people reach the server, if not the address that it listens on. */
  publicUrl?: string;
  logLevel?: (typeof LOG_LEVELS)[number];
  /** Without it there are no metrics. */
  metricsToken?: string;
  people?: PeopleSettings;
  mail?: MailSettings;
  /** How many proxies stand in front, each adding to X-Forwarded-For. */
  proxies?: number;
}

function isWebOrigin(text: string): boolean {
  if (!URL.canParse(text)) return false;
  const url = new URL(text);
  return /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`;
}

const switchSchema = z
  .string()
  .toLowerCase()
  .pipe(z.enum(["on", "off"], "on or off"))
  .transform((word) => word === "on")
  .default(true);

// No message repeats the value, which may hold a password.
const environmentSchema = z.object({
  PORT: z
    .string()
    .refine((text) => /^\d+$/.test(text) && Number(text) <= 65_535, "a whole number from 0 to 65535")
    .transform(Number)
    .default(3000),
  HOST: z
    .union([z.ipv6(), z.hostname()], "an IP address or a host name, such as 127.0.0.1 or 0.0.0.0")
    .default("127.0.0.1"),
  TAUTLINE_DATA: z.string().default(".data"),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "a PostgreSQL address, which starts with postgresql://")
    .optional(),
  REDIS_URL: z
    .string()
    .refine(
      (text) => /^rediss?:\/\//.test(text) && URL.canParse(text),
      "a Redis address, which starts with redis:// or rediss://",
    )
    .optional(),
  PUBLIC_URL: z
    .string()
    .refine(isWebOrigin, "an http or https address with nothing after the host and port")
    .transform((text) => new URL(text).origin)
    .optional(),
  LOG_LEVEL: z
    .string()
    .toLowerCase()
    .pipe(z.enum(LOG_LEVELS, `one of ${LOG_LEVELS.join(", ")}`))
    .optional(),
  METRICS_TOKEN: z
    .string()
    .regex(/^[!-~]{16,}$/, "at least 16 ASCII characters, with no spaces")
    .optional(),
  GUESTS: switchSchema,
  SIGN_UP: switchSchema,
  SMTP_URL: z
    .string()
    .refine(
      (text) => /^smtps?:\/\/[^/]/.test(text) && URL.canParse(text),
      "a mail server's address, which starts with smtp:// or smtps://",
    )
    .optional(),
  MAIL_FROM: z
    .string()
    .regex(
      /^([^<>\r\n]*<[^\s<>@]+@[^\s<>@]+>|[^\s<>@]+@[^\s<>@]+)$/,
      "an email address, or a name and <address>",
    )
    .optional(),
  TRUSTED_PROXIES: z
    .string()
    .regex(/^\d$/, "the number of proxies in front, from 0 to 9")
    .transform(Number)
    .default(0),
});

/** Reads the settings from environment variables, of which an empty one counts as not set. */
export function readSettings(environment: NodeJS.ProcessEnv): Settings {
  const given = Object.fromEntries(Object.entries(environment).filter(([, value]) => value));
  const { data, error } = environmentSchema.safeParse(given);
  if (error) {
    const faults = error.issues.map(({ path, message }) => `${path.join()} must be ${message}`);
    throw new StartupError(`${faults.join("; ")}.`);
  }
  if (data.REDIS_URL && !data.DATABASE_URL) {
    throw new StartupError("REDIS_URL needs DATABASE_URL: servers that share rooms must share a database.");
  }
  return {
    port: data.PORT,
    host: data.HOST,
    dataFolder: resolve(REPOSITORY_ROOT, data.TAUTLINE_DATA),
    databaseUrl: data.DATABASE_URL,
    redisUrl: data.REDIS_URL,
    publicUrl: data.PUBLIC_URL,
    logLevel: data.LOG_LEVEL,
    metricsToken: data.METRICS_TOKEN,
    people: { guests: data.GUESTS, signUp: data.SIGN_UP },
    mail: data.SMTP_URL ? { url: data.SMTP_URL, from: data.MAIL_FROM } : undefined,
    proxies: data.TRUSTED_PROXIES,
  };
}
