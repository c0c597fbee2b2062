import type { Design, DesignInput, Role } from "@tautline/document";
import { request } from "./request.ts";

export interface User {
  id: string;
  name: string;
  color: string;
  isGuest: boolean;
}

export interface Project {
  id: string;
  name: string;
  role: Role;
}

export interface ListedProject extends Project {
  updatedAt: string;
}

export interface Version {
  id: string;
  name: string;
  automatic: boolean;
  createdAt: string;
  author: Pick<User, "name" | "color"> | null;
}

export type LinkRole = Exclude<Role, "owner">;

export interface Link {
  id: string;
  role: LinkRole;
  url: string;
  createdAt: string;
}

export async function getUser(): Promise<User | null> {
  return (await request<{ user: User | null }>("GET", "/me")).user;
}

/** The present user, or a new guest if there is none. */
export async function ensureUser(): Promise<User> {
  return (await request<{ user: User }>("POST", "/me/guest")).user;
}

export async function listProjects(): Promise<ListedProject[]> {
  return (await request<{ projects: ListedProject[] }>("GET", "/projects")).projects;
}

export function createProject(name: string, design?: DesignInput): Promise<{ id: string }> {
  return request("POST", "/projects", { body: { name, design } });
}

export function resolveLink(token: string): Promise<{ projectId: string; role: LinkRole }> {
  return request("GET", "/link", { token });
}

/** The routes of one project, reached by a link's token or else by the session cookie. */
export class ProjectApi {
  readonly projectId: string;
  readonly token: string | undefined;

  constructor(projectId: string, token?: string) {
    this.projectId = projectId;
    this.token = token;
  }

  get(): Promise<Project> {
    return this.request("GET", "");
  }

  rename(name: string): Promise<Project> {
    return this.request("PATCH", "", { name });
  }

  delete(): Promise<void> {
    return this.request("DELETE", "");
  }

  async listVersions(): Promise<Version[]> {
    return (await this.request<{ versions: Version[] }>("GET", "/versions")).versions;
  }

  saveVersion(name: string, design: Design): Promise<{ id: string }> {
    return this.request("POST", "/versions", { name, design });
  }

  restoreVersion(versionId: string): Promise<unknown> {
    return this.request("POST", `/versions/${versionId}/restore`);
  }

  async listLinks(): Promise<Link[]> {
    return (await this.request<{ links: Link[] }>("GET", "/links")).links;
  }

  createLink(role: LinkRole): Promise<Pick<Link, "id" | "url">> {
    return this.request("POST", "/links", { role });
  }

  revokeLink(linkId: string): Promise<void> {
    return this.request("DELETE", `/links/${linkId}`);
  }

  request<Result>(method: Parameters<typeof request>[0], path: string, body?: object): Promise<Result> {
    return request(method, `/projects/${encodeURIComponent(this.projectId)}${path}`, {
      token: this.token,
      body,
    });
  }
}
