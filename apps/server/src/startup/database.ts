import { migrate, startEmbeddedDatabase } from "@tautline/store";
import type { Settings } from "./settings.ts";
import { StartupError } from "./startup-error.ts";
import type { Teardown } from "./teardown.ts";

async function startEmbedded(dataFolder: string, teardown: Teardown): Promise<string> {
  const { url, stop } = await startEmbeddedDatabase(dataFolder);
  teardown.add(stop);
  return url;
}

/** Returns the URL of a migrated database: the outside one if the settings name one, else the embedded one. */
export async function prepareDatabase(settings: Settings, teardown: Teardown): Promise<string> {
  try {
    const url = settings.databaseUrl ?? (await startEmbedded(settings.dataFolder, teardown));
    await migrate(url);
    return url;
  } catch (cause) {
    const { message } = cause as Error;
    throw new StartupError(settings.databaseUrl ? `DATABASE_URL: ${message}` : message, { cause });
  }
}
