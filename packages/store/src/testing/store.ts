import { addShape, type DesignInput, type Shape } from "@tautline/document";
import { afterAll } from "vitest";
import * as Y from "yjs";
import { openStore, type Store } from "../store.ts";
import { createTestDatabase } from "./database.ts";

/** Two stores on one fresh database, as two servers would be. They close after the file's tests. */
export async function openTestStores(): Promise<{ store: Store; second: Store; url: string }> {
  const { url, drop } = await createTestDatabase();
  const [store, second] = await Promise.all([
    openStore({ databaseUrl: url }),
    openStore({ databaseUrl: url }),
  ]);
  afterAll(async () => {
    await Promise.all([store.close(), second.close()]);
    await drop();
  });
  return { store, second, url };
}

export async function createProject(store: Store, design?: DesignInput): Promise<string> {
  const { user } = await store.sessions.resumeOrStart(new Headers());
  return (await store.projects.create({ ownerId: user.id, name: "Bridge", design })).id;
}

/** The update of a peer who adds a shape. */
export function adding(shape: Shape): Uint8Array {
  const ydoc = new Y.Doc();
  addShape(ydoc, shape);
  return Y.encodeStateAsUpdate(ydoc);
}
