import type { Role } from "@tautline/document";
import { useEffect, useState } from "react";
import useSWRInfinite from "swr/infinite";
import { request } from "../api/request.ts";

export interface ListedProject {
  id: string;
  name: string;
  role: Role;
  ownerName: string;
  createdAt: string;
  updatedAt: string;
  deletedAt?: string;
  /** Of the link by which it opens. */
  token?: string;
  origin?: { name: string; versionName: string };
}

export interface Page {
  projects: ListedProject[];
  next?: string;
}

export const FILTERS = { all: "All", mine: "Mine", shared: "Shared with me", bin: "Bin" };
export const SORTS = { changed: "Last changed", created: "Last created", name: "Name" };

export interface View {
  filter: keyof typeof FILTERS;
  sort: keyof typeof SORTS;
  search: string;
}

const FIRST_VIEW: View = { filter: "all", sort: "changed", search: "" };

function readView(): View {
  const query = new URLSearchParams(location.search);
  const choice = <Key extends string>(name: string, choices: Record<Key, string>): Key | undefined =>
    (Object.keys(choices) as Key[]).find((key) => key === query.get(name));
  return {
    filter: choice("filter", FILTERS) ?? FIRST_VIEW.filter,
    sort: choice("sort", SORTS) ?? FIRST_VIEW.sort,
    search: query.get("search") ?? "",
  };
}

function queryOf(view: View): string {
  const chosen = Object.entries(view).filter(([name, value]) => value !== FIRST_VIEW[name as keyof View]);
  return new URLSearchParams(chosen).toString();
}

/** The view lives in the address, so it survives a reload and a visit to a project. Undefined on the server. */
export function useView(): [View | undefined, (change: Partial<View>) => void] {
  const [view, setView] = useState<View>();

  useEffect(() => {
    const read = (): void => setView(readView());
    read();
    addEventListener("popstate", read);
    return () => removeEventListener("popstate", read);
  }, []);

  function changeView(change: Partial<View>): void {
    const changed = { ...readView(), ...change };
    const query = queryOf(changed);
    const isStep = changed.filter !== view?.filter;
    setView(changed);
    history[isStep ? "pushState" : "replaceState"](null, "", query ? `/?${query}` : "/");
  }

  return [view, changeView];
}

// Coming back from the editor may revive this page from the browser's cache, a moment after it left.
export const ALWAYS_FRESH = { focusThrottleInterval: 0, dedupingInterval: 0 };

export interface Listing {
  /** While another view loads, still those of the last one, which is `shown`. */
  projects: ListedProject[] | undefined;
  shown: View | undefined;
  loading: boolean;
  error: Error | undefined;
  /** Undefined at the end of the list. */
  showMore: (() => void) | undefined;
  refresh: () => Promise<unknown>;
}

export function useListing(view: View | undefined): Listing {
  const { data, error, isLoading, setSize, mutate } = useSWRInfinite<Page & { view: View }, Error>(
    (index, before) => (view && (index === 0 || before?.next) ? ["projects", view, before?.next] : null),
    async ([, asked, after]: [string, View, string?]) => ({
      ...(await request<Page>("GET", `/projects?${queryOf(asked)}${after ? `&after=${after}` : ""}`)),
      view: asked,
    }),
    { ...ALWAYS_FRESH, keepPreviousData: true, revalidateOnMount: true },
  );
  // A project that was renamed between two pages may be on both.
  const byId = new Map(data?.flatMap((page) => page.projects).map((project) => [project.id, project]));
  return {
    projects: data && [...byId.values()],
    shown: data?.[0]?.view,
    loading: isLoading,
    error,
    showMore: data?.at(-1)?.next && !isLoading ? () => void setSize(data.length + 1) : undefined,
    refresh: () => mutate(),
  };
}
