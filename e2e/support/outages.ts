import { createRequire } from "node:module";
import { join } from "node:path";

import { startEmbeddedDatabase } from "../../packages/store/src/database/embedded.ts";
import { relayTo } from "../../packages/store/src/testing/outage.ts";
import { ROOT } from "../../scripts/workspace.js";
import { Person } from "./person.ts";
import { test as base, expect, withBuiltServer } from "./server.ts";

const { Client } = createRequire(join(ROOT, "packages/store/package.json"))("pg");

type Relay = Awaited<ReturnType<typeof relayTo>>;

interface Site {
  url: string;
  /** Between the server and its database. */
  database: Relay;
  /** Runs on a connection of the test's own. */
  sql(text: string, values?: unknown[]): Promise<unknown>;
}

/** A project whose owner is always connected, and a teammate whose network can be cut. */
interface Team {
  projectId: string;
  owner: Person;
  teammate: Person;
  network: Relay;
  /** The teammate's link, through that network. */
  url: string;
  /** Makes another link through it. */
  link(role: "editor" | "viewer"): Promise<string>;
  /** The names of the shapes that the server has committed. */
  stored(): Promise<string[]>;
}

/** Playwright's `test`, with a server whose database and network can fail. */
export const test = base.extend<{ team: Team }, { site: Site }>({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
    ({}, use) =>
      withBuiltServer(async (server) => {
        const postgres = await startEmbeddedDatabase(join(server.dataFolder, "outside"));
        const client = new Client(postgres.url);
        try {
          const database = await relayTo(postgres.url);
          await server.start({ DATABASE_URL: database.url });
          await client.connect();
          await use({ url: server.url, database, sql: (text, values) => client.query(text, values) });
        } finally {
          await client.end();
          await server.stop();
          await postgres.stop();
        }
      }),
    { scope: "worker" },
  ],

  team: async ({ browser, site }, use) => {
    const owner = await Person.open(browser, site.url);
    const projectId = await owner.newProject();
    const network = await relayTo(site.url);
    const link = async (role: string): Promise<string> => {
      const made = await owner.page.request.post(`${site.url}/api/projects/${projectId}/links`, {
        data: { role },
      });
      return new URL(`/s/${(await made.json()).token}`, network.url).href;
    };
    const url = await link("editor");
    const teammate = await Person.open(browser, url);
    await teammate.ready();
    const stored = async (): Promise<string[]> =>
      (await owner.design(projectId)).shapes.map(({ name }) => name).sort();
    await use({ projectId, owner, teammate, network, url, link, stored });
    for (const { page } of [owner, teammate]) await page.context().close();
    network.stop();
    expect([...owner.errors, ...teammate.errors]).toEqual([]);
  },
});
