// `npm run admin`: installs and builds what is out of date, then runs one of the operator's commands.
import { ensureBuilt, ensureInstalled, stopWithParent } from "./workspace.js";

stopWithParent();
await ensureInstalled();
await ensureBuilt();
await import(new URL("../apps/server/dist/admin/main.js", import.meta.url).href);
