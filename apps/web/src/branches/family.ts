import { useEffect } from "react";
import useSWR from "swr";
import { useLiveProject } from "../workspace/live-project.ts";

export interface Relative {
  name: string;
  versionName: string;
  mergedAt: string | null;
}

export interface Origin extends Relative {
  deleted: boolean;
  /** The page that opens it, if this person may. */
  path: string | null;
  mayMerge: boolean;
}

export interface Family {
  origin: Origin | null;
  branches: (Relative & { id: string; path: string })[];
}

/** Where the open project came from, and those of its branches that this person may open. */
export function useFamily(): { family: Family | undefined; refresh: () => void } {
  const { api, connection } = useLiveProject();
  // Not `useLive`, whose key for news of the project already holds the project's name.
  const { data, mutate } = useSWR<Family>(["family", api.projectId], async () => {
    const [{ origin }, { branches }] = await Promise.all([
      api.request<Pick<Family, "origin">>("GET", "/origin"),
      api.request<Pick<Family, "branches">>("GET", "/branches"),
    ]);
    return { origin, branches };
  });
  useEffect(
    () => connection.onChanged((changed) => changed === "project" && void mutate()),
    [connection, mutate],
  );
  return { family: data, refresh: () => void mutate() };
}
