import { CHANGES } from "@tautline/document";
import { z } from "zod";
import type { Queries } from "../connection.ts";

export const CHANNEL = "tautline";

const projectEventSchema = z.object({
  /**
   * "log": something outside a room has appended, so read the log. "access": authorize the project's
   * sockets again. The others name what has changed.
   */
  type: z.enum(["log", "access", ...CHANGES]),
  projectId: z.string(),
});

export type ProjectEvent = z.infer<typeof projectEventSchema>;

/** Some of a person's sessions or tokens have ended, so their sockets must be authorized again. */
const personEventSchema = z.object({ type: z.literal("person"), userId: z.string() });

export const eventSchema = z.union([projectEventSchema, personEventSchema]);

export type AnnouncedEvent = z.infer<typeof eventSchema>;

export async function announcePerson(transaction: Queries, userId: string): Promise<void> {
  await transaction.$executeRaw`SELECT pg_notify(${CHANNEL}, ${JSON.stringify({ type: "person", userId })})`;
}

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
