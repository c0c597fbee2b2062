import { type ReactNode, useEffect, useState } from "react";
import useSWRImmutable from "swr/immutable";
import { ensureUser, ProjectApi, resolveLink } from "../api/client.ts";
import { Connection } from "../sync/connection.ts";
import type { LiveProject } from "./live-project.ts";
import { CannotOpen, Opening } from "./states.tsx";
import { Workspace } from "./workspace.tsx";

type Address = { projectId: string } | { token: string };

async function resolve(address: Address): Promise<Omit<LiveProject, "connection">> {
  const api =
    "token" in address
      ? new ProjectApi((await resolveLink(address.token)).projectId, address.token)
      : new ProjectApi(address.projectId);
  const { name } = await api.get();
  // Only now, so that a refused visit leaves no guest behind.
  return { api, initialName: name, user: await ensureUser() };
}

export function OpenProject({ address }: { address: Address }): ReactNode {
  const { data: resolved, error } = useSWRImmutable(address, resolve, { shouldRetryOnError: false });
  const [live, setLive] = useState<LiveProject>();

  useEffect(() => {
    if (!resolved) return;
    const { projectId, token } = resolved.api;
    const connection = new Connection({ origin: location.origin, projectId, token });
    setLive({ ...resolved, connection });
    return () => {
      setLive(undefined);
      connection.destroy();
    };
  }, [resolved]);

  if (error) return <CannotOpen error={error} byLink={"token" in address} />;
  return live ? <Workspace live={live} /> : <Opening />;
}
