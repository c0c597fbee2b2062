import { createTransport } from "nodemailer";
import { logger } from "../telemetry/log.ts";

export interface MailSettings {
  url: string;
  from?: string;
}

export interface Mailer {
  /**
   * Mails a link if `begin` gives a token. Nobody waits for either, so that neither the time taken nor a
   * failure tells the caller whether the address has an account.
   */
  sendResetLink(to: string, begin: (hours: number) => Promise<string | undefined>): void;
  /** Waits for the mail that is under way. */
  close(): Promise<void>;
}

const PATIENCE_MS = 10_000;

/** The token is in the fragment, which a browser sends to no server or proxy. */
export function resetLink(origin: string, token: string): string {
  return `${origin}/reset-password#token=${token}`;
}

function resetText(origin: string, token: string): string {
  return [
    `Somebody asked to reset the password of your Tautline account at ${origin}.`,
    "To choose a new one, open this link within an hour. It works once.",
    resetLink(origin, token),
    "If it was not you, ignore this email. Your password stays as it is.",
  ].join("\n\n");
}

/** `origin` must come from the settings: a request's Host would let its sender choose where the token goes. */
export function createMailer({ url, from }: MailSettings, origin: string): Mailer {
  const transport = createTransport(
    { url, connectionTimeout: PATIENCE_MS, greetingTimeout: PATIENCE_MS, socketTimeout: PATIENCE_MS },
    { from: from ?? `Tautline <tautline@${new URL(origin).hostname}>` },
  );
  const underWay = new Set<Promise<unknown>>();

  return {
    sendResetLink(to, begin) {
      const subject = "Reset your Tautline password";
      const sending = begin(1)
        .then((token) =>
          token ? transport.sendMail({ to, subject, text: resetText(origin, token) }) : undefined,
        )
        .catch((err: unknown) => logger.error({ err }, "A password reset could not be mailed"))
        .finally(() => underWay.delete(sending));
      underWay.add(sending);
    },
    async close() {
      await Promise.all(underWay);
      transport.close();
    },
  };
}
