import type { Store } from "@tautline/store";
import type { OpenRooms } from "../rooms/open-rooms.ts";
import { Refresher } from "../rooms/refresher.ts";

export interface LogWatch {
  lookNow(): void;
  stop(): void;
}

/**
 * Asks now and then, in one query, how far the log of each open room has come. This alone keeps servers
 * in step, whatever Redis loses and where there is none.
 */
export function watchLog(log: Store["log"], rooms: OpenRooms, everyMs: number): LogWatch {
  const refresher = new Refresher("look for other servers' edits", async () => {
    for (const { projectId, position } of await log.ends(rooms.projectIds())) {
      rooms.get(projectId)?.catchUpTo(position);
    }
  });
  const timer = setInterval(() => refresher.request(), everyMs).unref();
  return {
    lookNow: () => refresher.request(),
    stop(): void {
      clearInterval(timer);
      refresher.stop();
    },
  };
}
