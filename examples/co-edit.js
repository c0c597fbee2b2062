// Joins a project as a teammate would, and hangs a cable in it.
import { setTimeout as delay } from "node:timers/promises";
import { addShape, readDesign } from "@tautline/document";
import { WebSocket } from "ws";
import { WebsocketProvider } from "y-websocket";
import * as Y from "yjs";

const { TAUTLINE_TOKEN: token } = process.env;
const { origin, pathname } = new URL(process.argv[2]);
const projectId = pathname.split("/").at(-1);

async function get(path) {
  const headers = { Authorization: `Bearer ${token}` };
  const response = await fetch(`${origin}/api/projects/${projectId}${path}`, { headers });
  const body = await response.json();
  if (!response.ok) throw new Error(body.error.message);
  return body;
}

// Ask first: the stock client retries a refused socket for ever, and is not told of edits that are dropped.
const { name, role } = await get("");
if (role !== "owner" && role !== "editor") throw new Error(`A ${role} cannot edit ${name}.`);

const ydoc = new Y.Doc();
const provider = new WebsocketProvider(`${origin.replace("http", "ws")}/sync`, projectId, ydoc, {
  params: { token },
  WebSocketPolyfill: WebSocket,
  disableBc: true,
});
provider.awareness.setLocalStateField("user", { name: "Cable script", color: "#0a66ff" });
await new Promise((resolve) => provider.once("sync", resolve));
console.log(`Shapes in ${name}: ${readDesign(ydoc).shapes.length}`);

const points = [
  [0, 0],
  [50, -40],
  [100, 0],
];
const id = addShape(ydoc, { name: "Cable", curves: [{ kind: "ah-bezier", points, alpha: 2 }] });

// Teammates see the cable at once. It is safe to leave when the committed design has it too.
for (let tries = 0; !(await get("/design")).shapes.some((shape) => shape.id === id); tries++) {
  if (tries === 150) throw new Error("The cable was not saved.");
  await delay(200);
}
console.log("Saved a cable.");
provider.destroy();
ydoc.destroy();
