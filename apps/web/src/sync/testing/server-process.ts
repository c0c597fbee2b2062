import { fork } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

export interface ServerProcess {
  /** Reaches the server through a network that can be cut. */
  origin: string;
  /** Reaches it whatever the state of that network. */
  directOrigin: string;
  cut(part: "network" | "database"): Promise<void>;
  mend(part: "network" | "database"): Promise<void>;
  stop(): Promise<void>;
}

const SERVER_TESTING = new URL("../../../../server/src/testing/", import.meta.url);

/** The real server and its own PostgreSQL, in another process, since no app imports another. */
export async function startServerProcess(): Promise<ServerProcess> {
  const child = fork(new URL("serve.ts", SERVER_TESTING), {
    execArgv: ["--import", "tsx"],
    env: { ...process.env, TSX_TSCONFIG_PATH: fileURLToPath(new URL("tsconfig.json", SERVER_TESTING)) },
  });
  const exited = once(child, "exit");
  const addresses = await new Promise<Pick<ServerProcess, "origin" | "directOrigin">>((resolve, reject) => {
    child.once("message", resolve);
    exited.then(([code]) => reject(new Error(`The server exited with code ${code}.`)), reject);
  });
  const command = async (part: string, order: "start" | "stop"): Promise<void> => {
    child.send({ part, order });
    await once(child, "message");
  };
  return {
    ...addresses,
    cut: (part) => command(part, "stop"),
    mend: (part) => command(part, "start"),
    async stop() {
      child.disconnect();
      await exited;
    },
  };
}
