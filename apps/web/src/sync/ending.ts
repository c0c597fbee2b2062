import { CLOSE } from "@tautline/document";
import { z } from "zod";

/** Why a connection will not come back. */
export type Ending = "access-ended" | "project-gone";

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

export function endingOfCloseCode(code: number): Ending | undefined {
  if (code === CLOSE.accessEnded) return "access-ended";
  return code === CLOSE.projectGone ? "project-gone" : undefined;
}

/**
 * A browser hides why an upgrade was refused, so this asks the API instead. Only the API's own error
 * body counts: the bare 404 or 403 of a proxy during an outage must not end the connection for good.
 */
export async function askForEnding({
  origin,
  projectId,
  token,
}: ProjectAddress): Promise<Ending | undefined> {
  try {
    const response = await fetch(`${origin}/api/projects/${encodeURIComponent(projectId)}`, {
      headers: token === undefined ? {} : { authorization: `Bearer ${token}` },
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    const refusal = refusalSchema.safeParse(await response.json());
    if (!refusal.success) return undefined;
    return refusal.data.error.code === "not_found" ? "project-gone" : "access-ended";
  } catch {
    // No usable answer: the network is what was lost.
    return undefined;
  }
}
