import { createTestDatabase } from "../../../../packages/store/src/testing/database.ts";
import { type RunningServer, startServer } from "../server.ts";
import { readSettings, type Settings } from "../startup/settings.ts";

export interface TestServer extends RunningServer {
  databaseUrl: string;
}

/**
 * The real server without pages, on a free port. It gets a fresh database that `stop` drops, unless
 * `settings` name one: do that to restart a server, or to run two on the same data.
 */
export async function startTestServer(settings: Partial<Settings> = {}): Promise<TestServer> {
  const database = settings.databaseUrl
    ? { url: settings.databaseUrl, drop: undefined }
    : await createTestDatabase();
  const server = await startServer(
    { ...readSettings({ PORT: "0" }), ...settings, databaseUrl: database.url },
    "none",
  );
  return {
    ...server,
    databaseUrl: database.url,
    async stop(): Promise<void> {
      await server.stop();
      await database.drop?.();
    },
  };
}
