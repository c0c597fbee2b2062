import { getRequestListener } from "@hono/node-server";
import { openStore, type Store } from "@tautline/store";
import { createApi } from "./api/api.ts";
import { createMailer } from "./mail/mailer.ts";
import { attachLinkCard } from "./previews/link-card.ts";
import { createRooms } from "./rooms/rooms.ts";
import { guardPage } from "./security/page-headers.ts";
import { prepareDatabase } from "./startup/database.ts";
import { FrontDoor } from "./startup/front-door.ts";
import { listen } from "./startup/listen.ts";
import { openPages, type PagesMode } from "./startup/pages.ts";
import { OPEN_TO_ALL, type Settings } from "./startup/settings.ts";
import { Teardown } from "./startup/teardown.ts";
import { measureProcess } from "./telemetry/metrics.ts";
import { observeRequest } from "./telemetry/requests.ts";
import { startUpkeep } from "./versions/upkeep.ts";
import { stopWork } from "./work/work.ts";

export interface RunningServer {
  /** The origin that it listens on. */
  url: string;
  store: Store;
  /** Finishes the requests under way, commits every room's edits, and closes the store and the database. */
  stop(): Promise<void>;
}

const API_PATH = /^\/api([/?]|$)/;

/** Serves the HTTP API, the rooms and the pages on one port. If it cannot, it leaves nothing running. */
export async function startServer(settings: Settings, pagesMode: PagesMode): Promise<RunningServer> {
  const { publicUrl, metricsToken, proxies, people = OPEN_TO_ALL } = settings;
  const teardown = new Teardown();
  const door = new FrontDoor();
  door.server.on("request", observeRequest);
  if (metricsToken) measureProcess();
  // The port comes first, so that a server which cannot have it touches no data.
  const address = await listen(door.server, settings);
  try {
    const databaseUrl = await prepareDatabase(settings, teardown);
    const store = await openStore({ databaseUrl, publicUrl, guests: people.guests });
    teardown.add(() => store.close());
    const mailer = settings.mail && createMailer(settings.mail, publicUrl ?? address.origin);
    if (mailer) teardown.add(mailer.close);
    const pages = await openPages(pagesMode, address);
    teardown.add(() => pages.close());
    const rooms = createRooms({ store, publicUrl, redisUrl: settings.redisUrl });
    teardown.add(() => rooms.close());
    teardown.add(stopWork);
    teardown.add(startUpkeep(store));

    // Next shares this process, and needs the real global Request and Response.
    const api = getRequestListener(
      createApi({ store, publicUrl, rooms, people: { ...people, mailer }, metricsToken, proxies }).fetch,
      {
        overrideGlobalObjects: false,
      },
    );
    door.open({
      async request(request, response) {
        if (API_PATH.test(request.url ?? "")) return api(request, response);
        guardPage(request, response, { publicUrl, pagesMode, address });
        await attachLinkCard(request, store, publicUrl);
        return pages.handleRequest(request, response);
      },
      upgrade: (request, socket, head) =>
        pages.handleUpgrade(request, socket, head) || rooms.handleUpgrade(request, socket, head),
    });
    teardown.add(() => door.drain());
    return { url: address.origin, store, stop: () => teardown.run() };
  } catch (error) {
    door.shut();
    await teardown.run();
    throw error;
  }
}
