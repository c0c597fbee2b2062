import { openStore } from "@tautline/store";
import { onTestFinished } from "vitest";
import { newProject, type TestProject } from "./rooms.ts";

/** A project for a server in another process, made and read through the database alone. */
export async function createStoredProject(databaseUrl: string, origin: string): Promise<TestProject> {
  const store = await openStore({ databaseUrl });
  onTestFinished(() => store.close());
  return newProject(store, origin);
}
