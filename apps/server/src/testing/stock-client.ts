import { onTestFinished } from "vitest";
import { WebSocket } from "ws";
import { WebsocketProvider } from "y-websocket";
import * as Y from "yjs";

export interface Address {
  origin: string;
  projectId: string;
  token?: string;
}

type ProviderOptions = NonNullable<ConstructorParameters<typeof WebsocketProvider>[3]>;

// In Node each provider listens for the process's exit, and tests make more than the ten that Node expects.
process.setMaxListeners(0);

/** The unchanged y-websocket client, once it has synced. It lasts until the current test ends. */
export async function joinAsStockClient({ origin, projectId, token }: Address): Promise<WebsocketProvider> {
  const provider = new WebsocketProvider(`${origin.replace("http", "ws")}/sync`, projectId, new Y.Doc(), {
    params: token === undefined ? {} : { token },
    WebSocketPolyfill: WebSocket as unknown as ProviderOptions["WebSocketPolyfill"],
    disableBc: true,
  });
  onTestFinished(() => {
    provider.destroy();
    provider.doc.destroy();
  });
  await new Promise((resolve) => provider.once("sync", resolve));
  return provider;
}
