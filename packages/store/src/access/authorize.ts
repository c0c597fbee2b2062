import type { Role } from "@tautline/document";
import type { Database } from "../connection.ts";
import { notFound, StoreError } from "../errors.ts";
import { isKey } from "../keys.ts";
import { isPersonalToken, ownerOfToken } from "../people/personal-tokens.ts";
import type { Sessions } from "../people/sessions.ts";
import { findLink } from "./links.ts";

export type Action = "view" | "comment" | "edit" | "manage" | "recycle";

export interface Credentials {
  /** The request's headers, for the session cookie. */
  headers: Headers;
  /** A personal token, or a link's. A link alone decides the role, so an owner can try a viewer's. */
  token?: string;
}

export interface Access {
  role: Role;
  /** Who the caller is, if they have a session, even when a link lets them in. */
  userId?: string;
  linkId?: string;
  expiresAt?: Date;
}

/** The one place that decides who may do what, for HTTP and sockets alike. Refuses with a `StoreError`. */
export type Authorize = (credentials: Credentials, projectId: string, action: Action) => Promise<Access>;

const RULES: Record<Action, { roles: Role[]; refusal: string }> = {
  view: { roles: ["owner", "editor", "commenter", "viewer"], refusal: "You may not view this project." },
  comment: { roles: ["owner", "editor", "commenter"], refusal: "You may not comment on this project." },
  edit: { roles: ["owner", "editor"], refusal: "Only the owner and editors may change this project." },
  manage: { roles: ["owner"], refusal: "Only the project's owner may do this." },
  // The only action that finds a project in the bin.
  recycle: { roles: ["owner"], refusal: "Only the project's owner may do this." },
};

/** The user whom a personal token or else the cookie names. Refuses a personal token that is not valid. */
export type Identify = (credentials: Credentials) => Promise<string | undefined>;

export function createIdentify(database: Database, sessions: Sessions): Identify {
  return async ({ headers, token }) =>
    isPersonalToken(token) ? ownerOfToken(database, token) : (await sessions.identify(headers))?.id;
}

export function createAuthorize(database: Database, identify: Identify): Authorize {
  async function byLink(projectId: string, token: string): Promise<Access> {
    const link = await findLink(database, token);
    if (link.versionId) throw new StoreError("forbidden", "This link shows one version, and nothing else.");
    if (link.projectId !== projectId) throw new StoreError("forbidden", "This link is for another project.");
    return { role: link.role, linkId: link.id, expiresAt: link.expiresAt ?? undefined };
  }

  async function accessTo(projectId: string, credentials: Credentials, action: Action): Promise<Access> {
    const project =
      isKey(projectId) &&
      (await database.project.findUnique({
        where: { id: projectId },
        select: { ownerId: true, deletedAt: true },
      }));
    if (!project || (project.deletedAt && action !== "recycle")) throw notFound("project");
    const { token } = credentials;
    const userId = await identify(credentials);

    if (token !== undefined && !isPersonalToken(token))
      return { ...(await byLink(projectId, token)), userId };
    if (!userId) throw new StoreError("unauthenticated", "Sign in, or use a link to this project.");
    if (userId === project.ownerId) return { role: "owner", userId };
    const member = await database.member.findUnique({ where: { projectId_userId: { projectId, userId } } });
    if (member) return { role: member.role, userId };
    throw new StoreError("forbidden", "You have no access to this project. Ask its owner for a link.");
  }

  return async (credentials, projectId, action) => {
    const access = await accessTo(projectId, credentials, action);
    const { roles, refusal } = RULES[action];
    if (!roles.includes(access.role)) throw new StoreError("forbidden", refusal);
    return access;
  };
}
