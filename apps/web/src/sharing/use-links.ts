import { useEffect } from "react";
import { useLive, useLiveProject } from "../workspace/live-project.ts";
import { type Link, listLinks, type Visitors } from "./calls.ts";

interface LiveLinks extends Partial<Visitors> {
  links?: Link[];
  error?: Error;
  reload: () => Promise<unknown>;
}

const EXPIRY_CHECK_MS = 1_000;

/** The project's links, and the people who came by them. */
export function useLinks(): LiveLinks {
  const live = useLiveProject();
  const { data, error, mutate } = useLive(live, "links", async () => {
    const [links, visitors] = await Promise.all([
      listLinks(live.api),
      live.api.request<Visitors>("GET", "/visitors"),
    ]);
    return { links, ...visitors };
  });
  const links = data?.links;

  // Nothing is announced when a link runs out. The server is asked, since this clock may be wrong.
  useEffect(() => {
    const times = links?.flatMap(({ expired, expiresAt }) =>
      expiresAt && !expired ? Date.parse(expiresAt) : [],
    );
    if (!times?.length) return;
    const soonest = Math.min(...times);
    const timer = setInterval(() => soonest <= Date.now() && mutate(), EXPIRY_CHECK_MS);
    return () => clearInterval(timer);
  }, [links, mutate]);

  return { ...data, error, reload: () => mutate() };
}
