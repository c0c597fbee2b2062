import { z } from "zod";
import type { Queries } from "../connection.ts";

export const CHANNEL = "tautline";

export const projectEventSchema = z.object({
  /**
   * "log": something outside a room has appended, so read the log. "access": authorize the project's
   * sockets again. The others name what has changed.
   */
  type: z.enum(["log", "access", "project", "versions", "links"]),
  projectId: z.string(),
});

export type ProjectEvent = z.infer<typeof projectEventSchema>;

/** Tells every server on this database, at the moment the transaction commits and only if it does. */
export async function announce(
  transaction: Queries,
  projectId: string,
  ...types: ProjectEvent["type"][]
): Promise<void> {
  for (const type of types) {
    await transaction.$executeRaw`SELECT pg_notify(${CHANNEL}, ${JSON.stringify({ type, projectId })})`;
  }
}
