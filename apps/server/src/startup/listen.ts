import { once } from "node:events";
import type { Server } from "node:http";
import { type AddressInfo, isIPv6 } from "node:net";
import type { Settings } from "./settings.ts";
import { StartupError } from "./startup-error.ts";

function explain({ code, message }: NodeJS.ErrnoException, { host, port }: Settings): string {
  switch (code) {
    case "EADDRINUSE":
      return `Port ${port} is already in use; stop the program that holds it, or set PORT to another port.`;
    case "EACCES":
      return `This user may not listen on port ${port}; set PORT to one above 1023.`;
    case "EADDRNOTAVAIL":
    case "ENOTFOUND":
    case "EAI_AGAIN":
      return `HOST must be an address of this machine, and ${host} is not.`;
    default:
      return `Cannot listen on port ${port} of ${host} (${message}).`;
  }
}

/** Opens the port, and returns the URL at which a browser on this machine finds it. */
export async function listen(server: Server, settings: Settings): Promise<URL> {
  const { host } = settings;
  await once(server.listen(settings.port, host), "listening").catch((error: Error) => {
    throw new StartupError(explain(error, settings));
  });
  const { address, port } = server.address() as AddressInfo;
  if (address === "0.0.0.0" || address === "::") return new URL(`http://localhost:${port}`);
  return new URL(`http://${isIPv6(host) ? `[${host}]` : host}:${port}`);
}
