import type { Role } from "@tautline/document";
import type { ProjectApi } from "../api/client.ts";
import { request } from "../api/request.ts";
import type { GrantedRole } from "./roles.ts";

export interface Link {
  id: string;
  role: GrantedRole;
  url: string;
  createdAt: string;
  expiresAt: string | null;
  expired: boolean;
  /** The one version that it shows, unless it opens the live design. */
  version: { id: string; name: string } | null;
}

export interface LinkTerms {
  role: GrantedRole;
  expiresAt: string | null;
  versionId?: string;
}

export interface Collaborator {
  id: string;
  name: string;
  color: string;
  /** A guest has none. */
  email: string | null;
  role: Role;
}

export interface Visitors {
  visitors: Collaborator[];
  total: number;
}

export async function listLinks(api: ProjectApi): Promise<Link[]> {
  return (await api.request<{ links: Link[] }>("GET", "/links")).links;
}

/** Reuses a link with these terms, so that copying twice leaves one link to revoke and not two. */
export async function ensureLink(api: ProjectApi, terms: LinkTerms): Promise<Link> {
  const existing = (await listLinks(api)).find(
    ({ role, expiresAt, expired, version }) =>
      !expired && role === terms.role && expiresAt === terms.expiresAt && version?.id === terms.versionId,
  );
  return existing ?? api.request("POST", "/links", terms);
}

export async function listMembers(api: ProjectApi): Promise<Collaborator[]> {
  return (await api.request<{ members: Collaborator[] }>("GET", "/members")).members;
}

/** Lists the link's project as shared with the user, and returns the role that they have without it. */
export async function recordVisit(token: string): Promise<Role | null> {
  return (await request<{ ownRole: Role | null }>("POST", "/link/visit", { token })).ownRole;
}

export function leaveProject(projectId: string): Promise<void> {
  return request("DELETE", `/me/shared/${encodeURIComponent(projectId)}`);
}
