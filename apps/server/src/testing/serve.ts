// A server without pages, for tests in another process to fork. It reports its addresses, and takes
// orders to cut or mend the network in front of it and the one between it and its database.
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startEmbeddedDatabase } from "@tautline/store";
import { relayTo } from "@tautline/store/testing/outage";
import { startServer } from "../server.ts";
import { readSettings } from "../startup/settings.ts";

const parentLeft = once(process, "disconnect");
const folder = await mkdtemp(join(tmpdir(), "tautline-serve-"));
const postgres = await startEmbeddedDatabase(folder);
try {
  const database = await relayTo(postgres.url);
  const server = await startServer(readSettings({ PORT: "0", DATABASE_URL: database.url }), "none");
  const relays = { database, network: await relayTo(server.url) };
  process.on("message", ({ part, order }: { part: keyof typeof relays; order: "start" | "stop" }) => {
    relays[part][order]();
    process.send?.("done");
  });
  process.send?.({ origin: new URL(relays.network.url).origin, directOrigin: server.url });
  await parentLeft;
  database.start();
  await server.stop();
} finally {
  await postgres.stop();
  await rm(folder, { recursive: true });
}
process.exit(0);
