import { createContext, useContext, useEffect, useSyncExternalStore } from "react";
import useSWR, { type SWRResponse } from "swr";
import type { ProjectApi, User } from "../api/client.ts";
import type { Change, Connection, ConnectionState } from "../sync/connection.ts";
import { findCopy } from "../sync/copy-records.ts";

/** A project that is open in this tab. */
export interface LiveProject {
  api: ProjectApi;
  connection: Connection;
  user: Pick<User, "name" | "color">;
  initialName: string;
}

export const LiveProjectContext = createContext<LiveProject | undefined>(undefined);

export function useLiveProject(): LiveProject {
  const live = useContext(LiveProjectContext);
  if (!live) throw new Error("This component belongs inside a Workspace.");
  return live;
}

/** Fetches something that lives outside the document, and again whenever the server says that it changed. */
export function useLive<Data>(
  { api, connection }: LiveProject,
  what: Change,
  load: () => Promise<Data>,
): SWRResponse<Data, Error> {
  const response = useSWR<Data, Error>([what, api.projectId], load, { dedupingInterval: 0 });
  const { mutate } = response;

  useEffect(
    () =>
      connection.onChanged((changed) => {
        if (changed === what) void mutate();
      }),
    [connection, what, mutate],
  );

  return response;
}

/** One field at a time, so that the save status changing at every edit redraws nothing else. */
export function useConnectionState<Field extends keyof ConnectionState>(
  connection: Connection,
  field: Field,
): ConnectionState[Field] {
  return useSyncExternalStore(connection.subscribe, () => connection.state[field]);
}

/** The last name that was heard, for when the server can no longer be asked. */
export function currentName({ api, initialName }: LiveProject): string {
  return findCopy(api)?.name ?? initialName;
}
