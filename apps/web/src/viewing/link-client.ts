import { type Design, type Role, writeDesign } from "@tautline/document";
import useSWR from "swr";
import useSWRImmutable from "swr/immutable";
import * as Y from "yjs";
import { ApiError } from "../api/request.ts";

/** A link to one version names no project. */
export interface LinkKind {
  role: Role;
  projectId?: string;
}

export interface FixedVersion {
  name: string;
  savedAt: string;
  design: Design;
  doc: Y.Doc;
}

/** A version has no socket to say that its link has ended, so the page asks. */
const RECHECK_MS = 15_000;

/** By the token alone: a reader's cookies are neither sent nor set. */
export async function askByLink<Answer>(path: string, token: string): Promise<Answer> {
  const response = await fetch(`/api${path}`, {
    headers: { Authorization: `Bearer ${encodeURIComponent(token)}` },
    credentials: "omit",
  }).catch(() => {
    throw new ApiError(0, "The server cannot be reached. Check your connection and try again.");
  });
  if (response.ok) return response.json();
  const reason: string | undefined = (await response.json().catch(() => null))?.error?.message;
  const message = reason ?? `The server answered with status ${response.status}. Try again.`;
  throw new ApiError(response.status, message, reason !== undefined);
}

export function askForKind(token: string): Promise<LinkKind> {
  return askByLink("/link", token);
}

/** The server itself says that the link is over. */
export function hasEnded(error: unknown): error is ApiError {
  return error instanceof ApiError && error.fromApi && [401, 403, 404].includes(error.status);
}

export function explainEnd({ status, message }: ApiError): string {
  return status === 404 ? "What it showed has been deleted." : message;
}

async function loadVersion(token: string): Promise<FixedVersion> {
  const version = await askByLink<Omit<FixedVersion, "doc">>("/link/design", token);
  const doc = new Y.Doc();
  writeDesign(doc, version.design);
  return { ...version, doc };
}

/** The version that a link shows, for as long as the link lasts. An outage leaves it on show. */
export function useFixedVersion(token: string): { version?: FixedVersion; error?: Error } {
  const retry = { shouldRetryOnError: (error: Error) => !hasEnded(error) };
  const loaded = useSWRImmutable(["version", token], () => loadVersion(token), {
    ...retry,
    compare: Object.is,
  });
  const checked = useSWR(["link lasts", token], () => askForKind(token), {
    ...retry,
    refreshInterval: RECHECK_MS,
    revalidateOnMount: false,
  });
  return hasEnded(checked.error) ? { error: checked.error } : { version: loaded.data, error: loaded.error };
}
