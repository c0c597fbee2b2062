import { type Authorize, createAuthorize, createIdentify, type Identify } from "./access/authorize.ts";
import { createLinkViews, type LinkViews } from "./access/link-views.ts";
import { createLinks, type Links } from "./access/links.ts";
import { createMembers, type Members } from "./access/members.ts";
import { type Branches, createBranches } from "./branches/branches.ts";
import { type Comments, createComments } from "./comments/comments.ts";
import { connect } from "./connection.ts";
import { type Events, listen } from "./events/listen.ts";
import { createLog, type Log } from "./log/log.ts";
import { type Accounts, createAccounts } from "./people/accounts.ts";
import { createAuth } from "./people/auth.ts";
import { createPasswords, type Passwords } from "./people/passwords.ts";
import { createSessions, type Sessions } from "./people/sessions.ts";
import { createPersonalTokens, type PersonalTokens } from "./people/token-list.ts";
import { createProjects, type Projects } from "./projects/projects.ts";
import { createThumbnails, type Thumbnails } from "./projects/thumbnails.ts";
import { createVersions, type Versions } from "./projects/versions.ts";

export interface StoreOptions {
  /** A database whose migrations have been applied. */
  databaseUrl: string;
  publicUrl?: string;
  /** How long a query may go unanswered before it fails as an outage. */
  silenceMs?: number;
  /** With false, nobody new becomes a guest. */
  guests?: boolean;
}

/** Nothing but `authorize` checks access: call it before anything that takes a project's id. */
export interface Store {
  authorize: Authorize;
  identify: Identify;
  sessions: Sessions;
  accounts: Accounts;
  passwords: Passwords;
  projects: Projects;
  versions: Versions;
  links: Links;
  linkViews: LinkViews;
  members: Members;
  comments: Comments;
  branches: Branches;
  thumbnails: Thumbnails;
  tokens: PersonalTokens;
  log: Log;
  events: Events;
  /** Rejects unless the database answers. */
  ping(): Promise<void>;
  close(): Promise<void>;
}

export async function openStore(options: StoreOptions): Promise<Store> {
  const { databaseUrl, publicUrl, silenceMs, guests = true } = options;
  const database = connect(databaseUrl, silenceMs);
  try {
    const auth = await createAuth(database, publicUrl);
    const sessions = createSessions(database, auth, guests);
    const events = await listen(databaseUrl);
    const identify = createIdentify(database, sessions);
    return {
      authorize: createAuthorize(database, identify),
      identify,
      sessions,
      accounts: createAccounts(database, auth, sessions),
      passwords: createPasswords(database, auth),
      projects: createProjects(database),
      versions: createVersions(database),
      links: createLinks(database),
      linkViews: createLinkViews(database),
      members: createMembers(database),
      comments: createComments(database),
      branches: createBranches(database),
      thumbnails: createThumbnails(database),
      tokens: createPersonalTokens(database),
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
