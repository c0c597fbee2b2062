import { type Authorize, createAuthorize } from "./access/authorize.ts";
import { createLinks, type Links } from "./access/links.ts";
import { connect } from "./connection.ts";
import { type Events, listen } from "./events/listen.ts";
import { createLog, type Log } from "./log/log.ts";
import { createSessions, type Sessions } from "./people/sessions.ts";
import { createProjects, type Projects } from "./projects/projects.ts";
import { createVersions, type Versions } from "./projects/versions.ts";

export interface StoreOptions {
  /** A database whose migrations have been applied. */
  databaseUrl: string;
  publicUrl?: string;
  /** How long a query may go unanswered before it fails as an outage. */
  silenceMs?: number;
}

/** Nothing but `authorize` checks access: call it before anything that takes a project's id. */
export interface Store {
  authorize: Authorize;
  sessions: Sessions;
  projects: Projects;
  versions: Versions;
  links: Links;
  log: Log;
  events: Events;
  /** Rejects unless the database answers. */
  ping(): Promise<void>;
  close(): Promise<void>;
}

export async function openStore({ databaseUrl, publicUrl, silenceMs }: StoreOptions): Promise<Store> {
  const database = connect(databaseUrl, silenceMs);
  try {
    const sessions = await createSessions(database, publicUrl);
    const events = await listen(databaseUrl);
    return {
      authorize: createAuthorize(database, sessions),
      sessions,
      projects: createProjects(database),
      versions: createVersions(database),
      links: createLinks(database),
      log: createLog(database),
      events,
      async ping() {
        await database.$executeRaw`SELECT`;
      },
      async close() {
        await Promise.all([events.close(), database.$disconnect()]);
      },
    };
  } catch (error) {
    await database.$disconnect();
    throw error;
  }
}
