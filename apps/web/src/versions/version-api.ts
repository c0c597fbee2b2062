import type { Design } from "@tautline/document";
import { useEffect, useMemo, useState } from "react";
import useSWRInfinite from "swr/infinite";
import type { ProjectApi } from "../api/client.ts";
import { useLiveProject } from "../workspace/live-project.ts";

export const NOTE_LENGTH = 2000;

export interface VersionText {
  name: string;
  note: string;
}

export interface Version extends VersionText {
  id: string;
  automatic: boolean;
  createdAt: string;
  author: { name: string; color: string } | null;
}

interface Page {
  versions: Version[];
  next: string | null;
}

export function saveVersion(api: ProjectApi, text: VersionText, design: Design): Promise<unknown> {
  return api.request("POST", "/versions", { ...text, design });
}

export function describeVersion(api: ProjectApi, id: string, text: VersionText): Promise<Version> {
  return api.request("PATCH", `/versions/${id}`, text);
}

export function restoreVersion(api: ProjectApi, id: string): Promise<unknown> {
  return api.request("POST", `/versions/${id}/restore`);
}

export function restoreShape(api: ProjectApi, id: string, shapeId: string): Promise<unknown> {
  return api.request("POST", `/versions/${id}/shapes/${encodeURIComponent(shapeId)}/restore`);
}

export interface VersionList {
  versions: Version[] | undefined;
  error: Error | undefined;
  /** Undefined once the oldest has been loaded. */
  loadOlder: (() => void) | undefined;
  refresh(): Promise<unknown>;
}

/** The pages that have been asked for so far, kept live. */
export function useVersionList(namedOnly: boolean): VersionList {
  const { api, connection } = useLiveProject();
  const { data, error, setSize, mutate } = useSWRInfinite<Page, Error>(
    (_, previous: Page | null) => {
      const cursor = previous ? `&cursor=${previous.next}` : "";
      if (previous && !previous.next) return null;
      return [api.projectId, `/versions?show=${namedOnly ? "named" : "all"}${cursor}`];
    },
    ([, path]: [string, string]) => api.request<Page>("GET", path),
    { dedupingInterval: 0, revalidateAll: true, revalidateOnMount: true, keepPreviousData: true },
  );
  useEffect(() => connection.onChanged((what) => what === "versions" && void mutate()), [connection, mutate]);

  return {
    versions: useMemo(() => data?.flatMap((page) => page.versions), [data]),
    error,
    loadOlder: data?.at(-1)?.next ? () => void setSize(data.length + 1) : undefined,
    refresh: () => mutate(),
  };
}

/** Not through SWR, whose cache would hold every design that was ever looked at. */
export function useVersionDesign(version: Version | undefined): { design?: Design; error?: Error } {
  const { api } = useLiveProject();
  const id = version?.id;
  const [result, setResult] = useState<{ id: string; design?: Design; error?: Error }>();

  useEffect(() => {
    if (id === undefined) return;
    let wanted = true;
    api.request<{ design: Design }>("GET", `/versions/${id}`).then(
      ({ design }) => wanted && setResult({ id, design }),
      (error: Error) => wanted && setResult({ id, error }),
    );
    return () => {
      wanted = false;
    };
  }, [api, id]);

  return result && result.id === id ? result : {};
}
