// `npm start`: installs and builds what is out of date, then becomes the server, so signals reach it directly.
import { pathToFileURL } from "node:url";
import { ensureBuilt, ensureInstalled, SERVER_ENTRY, stopWithParent } from "./workspace.js";

stopWithParent();
await ensureInstalled();
await ensureBuilt();
await import(pathToFileURL(SERVER_ENTRY).href);
