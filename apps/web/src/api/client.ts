import type { DesignInput, Role } from "@tautline/document";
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

export type LinkRole = Exclude<Role, "owner">;

/** The present user, or a new guest if there is none. */
export async function ensureUser(): Promise<User> {
  return (await request<{ user: User }>("POST", "/me/guest")).user;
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

  request<Result>(method: Parameters<typeof request>[0], path: string, body?: object): Promise<Result> {
    return request(method, `/projects/${encodeURIComponent(this.projectId)}${path}`, {
      token: this.token,
      body,
    });
  }
}
