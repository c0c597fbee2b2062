import { canEdit } from "@tautline/document";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import useSWRImmutable from "swr/immutable";
import { keepPages } from "../offline/keep-pages.ts";
import { useMe } from "../people/user.ts";
import { Connection } from "../sync/connection.ts";
import { CannotOpen } from "./cannot-open.tsx";
import type { LiveProject } from "./live-project.ts";
import { Opening } from "./states.tsx";
import { addressOf, beginVisit } from "./visit.ts";
import { Workspace } from "./workspace.tsx";

export function OpenProject(): ReactNode {
  const [address] = useState(() => addressOf(location.pathname));
  const { data: visit, error } = useSWRImmutable(address, beginVisit, { shouldRetryOnError: false });
  const [live, setLive] = useState<LiveProject>();

  useEffect(() => {
    if (!visit) return;
    const { api, user, name } = visit;
    const { projectId, token } = api;
    const connection = new Connection({ origin: location.origin, projectId, token }, visit);
    setLive({ api, connection, user, initialName: name });
    if (canEdit(visit.role) && !visit.offline) void keepPages();
    return () => {
      setLive(undefined);
      connection.destroy();
    };
  }, [visit]);

  const { me, refresh } = useMe();
  const user = me?.user;
  // The visit may have started a guest's session.
  useEffect(() => void (visit && refresh()), [visit, refresh]);
  useEffect(() => void (user && live?.connection.rememberUser(user)), [live, user]);
  const current = useMemo(() => live && { ...live, user: user ?? live.user }, [live, user]);

  if (error) return <CannotOpen error={error} address={address} />;
  return current ? <Workspace live={current} /> : <Opening />;
}
