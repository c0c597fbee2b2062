import type { Role } from "@tautline/document";
import type { Database } from "../connection.ts";
import { notFound, StoreError } from "../errors.ts";
import { isKey } from "../keys.ts";
import type { Sessions } from "../people/sessions.ts";
import { findLink } from "./links.ts";

export type Action = "view" | "comment" | "edit" | "manage";

export interface Credentials {
  /** The request's headers, for the session cookie. */
  headers: Headers;
  /** A link's token. When present it alone decides the role, so an owner can try a viewer's link. */
  token?: string;
}

export interface Access {
  role: Role;
  /** Who the caller is, if they have a session, even when a link lets them in. */
  userId?: string;
  linkId?: string;
}

/** The one place that decides who may do what, for HTTP and sockets alike. Refuses with a `StoreError`. */
export type Authorize = (credentials: Credentials, projectId: string, action: Action) => Promise<Access>;

const RULES: Record<Action, { roles: Role[]; refusal: string }> = {
  view: { roles: ["owner", "editor", "commenter", "viewer"], refusal: "You may not view this project." },
  comment: { roles: ["owner", "editor", "commenter"], refusal: "You may not comment on this project." },
  edit: { roles: ["owner", "editor"], refusal: "Only the owner and editors may change this project." },
  manage: { roles: ["owner"], refusal: "Only the project's owner may do this." },
};

export function createAuthorize(database: Database, sessions: Sessions): Authorize {
  async function accessTo(projectId: string, { headers, token }: Credentials): Promise<Access> {
    const project =
      isKey(projectId) &&
      (await database.project.findUnique({
        where: { id: projectId, deletedAt: null },
        select: { ownerId: true },
      }));
    if (!project) throw notFound("project");
    const user = await sessions.identify(headers);

    if (token !== undefined) {
      const link = await findLink(database, token);
      if (link.projectId !== projectId)
        throw new StoreError("forbidden", "This link is for another project.");
      return { role: link.role, linkId: link.id, userId: user?.id };
    }
    if (!user) throw new StoreError("unauthenticated", "This project needs its owner's session or a link.");
    if (user.id !== project.ownerId) {
      throw new StoreError("forbidden", "You have no access to this project. Ask its owner for a link.");
    }
    return { role: "owner", userId: user.id };
  }

  return async (credentials, projectId, action) => {
    const access = await accessTo(projectId, credentials);
    const { roles, refusal } = RULES[action];
    if (!roles.includes(access.role)) throw new StoreError("forbidden", refusal);
    return access;
  };
}
