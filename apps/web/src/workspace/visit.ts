import { ensureUser, ProjectApi, resolveLink } from "../api/client.ts";
import { ApiError } from "../api/request.ts";
import { recordVisit } from "../sharing/calls.ts";
import { outranks } from "../sharing/roles.ts";
import type { Keeping } from "../sync/connection.ts";
import { type CopyRecord, findCopy, hasUnsentWork, listCopies } from "../sync/copy-records.ts";

export type Address = { projectId: string } | { token: string };

interface Visit extends Keeping {
  api: ProjectApi;
  /** It came by a link that gives less than the user's own role. */
  hasHigherRole?: boolean;
}

/** How long a silent API may keep a local copy from opening. */
const PATIENCE_MS = 4_000;

/** From the browser's address and not the page's parameters, since offline one page stands for all. */
export function addressOf(pathname: string): Address {
  const [, route, name = ""] = pathname.split("/");
  return route === "s" ? { token: name } : { projectId: name };
}

/** The server itself said no, which is not the same as no answer. */
export function isRefusal(error: unknown): error is ApiError {
  return error instanceof ApiError && error.fromApi && [400, 401, 403, 404].includes(error.status);
}

export function copyAt(address: Address): CopyRecord | undefined {
  return "token" in address ? listCopies().find(({ token }) => token === address.token) : findCopy(address);
}

async function askServer(address: Address): Promise<Visit> {
  const api =
    "token" in address
      ? new ProjectApi((await resolveLink(address.token)).projectId, address.token)
      : new ProjectApi(address.projectId);
  const { name, role } = await api.get();
  // Only now, so that a refused visit leaves no guest behind.
  const user = await ensureUser();
  // A browser that keeps no cookies cannot record a visit, and the link must open all the same.
  const ownRole = api.token ? await recordVisit(api.token).catch(() => null) : null;
  const hasHigherRole = outranks(ownRole, role);
  return { api, name, role, user: { name: user.name, color: user.color }, hasHigherRole };
}

/** What is needed to open a project. Never resolves if it sends the user on to the project's own address. */
export async function beginVisit(address: Address): Promise<Visit> {
  const visit = await askServerOrCopy(address);
  const copy = copyAt(address);
  // Work that was done by a link is only ever sent by that link.
  if (!visit.hasHigherRole || (copy && hasUnsentWork(copy))) return visit;
  location.replace(`/p/${visit.api.projectId}${location.search}${location.hash}`);
  return new Promise(() => {});
}

/** From the server, or from the local copy if it does not answer. */
async function askServerOrCopy(address: Address): Promise<Visit> {
  const copy = copyAt(address);
  if (!copy) return askServer(address);
  const { projectId, token, name, role, user } = copy;
  const offline = { api: new ProjectApi(projectId, token), name, role, user, offline: true };
  return Promise.race([
    askServer(address).catch((error: unknown) => (isRefusal(error) ? Promise.reject(error) : offline)),
    new Promise<Visit>((resolve) => setTimeout(resolve, PATIENCE_MS, offline)),
  ]);
}
