import { CLOSE } from "@tautline/document";
import * as z from "zod";

/** Why a connection will not come back. */
export type Ending =
  "access-ended" | "project-gone" | "view-only" | "message-too-large" | "document-too-large" | "malformed";

/** Why the server turned us away for now. The connection keeps trying. */
export type Setback = "too-fast" | "too-slow" | "too-many-sockets" | "presence-too-large" | "socket-refused";

export interface ProjectAddress {
  /** The server's HTTP origin, such as `location.origin`. */
  origin: string;
  projectId: string;
  /** A link's token. Without one, the session cookie speaks for the caller. */
  token?: string | undefined;
}

const PATIENCE_MS = 10_000;

const refusalSchema = z.object({
  error: z.object({ code: z.enum(["unauthenticated", "forbidden", "not_found"]) }),
});

const ENDINGS: Record<number, Ending> = {
  [CLOSE.accessEnded]: "access-ended",
  [CLOSE.projectGone]: "project-gone",
  [CLOSE.messageTooLarge]: "message-too-large",
  [CLOSE.documentTooLarge]: "document-too-large",
  [CLOSE.malformed]: "malformed",
  // WebSocket's own code for it, which a proxy may send.
  1009: "message-too-large",
};

const SETBACKS: Record<number, Setback> = {
  [CLOSE.tooFast]: "too-fast",
  [CLOSE.tooSlow]: "too-slow",
  [CLOSE.tooManySockets]: "too-many-sockets",
  [CLOSE.presenceTooLarge]: "presence-too-large",
};

/** A final code that we do not know, from a newer server, is taken as not being understood. */
export function endingOfCloseCode(code: number): Ending | undefined {
  return ENDINGS[code] ?? (code >= 4400 && code < 4500 ? "malformed" : undefined);
}

export function setbackOfCloseCode(code: number): Setback | undefined {
  return SETBACKS[code];
}

/**
 * A browser hides why an upgrade was refused, so this asks the API instead. Only the API's own error
 * body counts: the bare 404 or 403 of a proxy during an outage must not end the connection for good.
 * "welcome" means that the API lets us in, so it is only the socket that fails.
 */
export async function askForEnding({
  origin,
  projectId,
  token,
}: ProjectAddress): Promise<Ending | "welcome" | undefined> {
  try {
    const response = await fetch(`${origin}/api/projects/${encodeURIComponent(projectId)}`, {
      headers: token === undefined ? {} : { authorization: `Bearer ${token}` },
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    if (response.ok) return "welcome";
    const refusal = refusalSchema.safeParse(await response.json());
    if (!refusal.success) return undefined;
    return refusal.data.error.code === "not_found" ? "project-gone" : "access-ended";
  } catch {
    // No usable answer: the network is what was lost.
    return undefined;
  }
}
