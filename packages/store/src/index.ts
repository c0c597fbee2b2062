export type { Access, Action, Credentials } from "./access/authorize.ts";
export type { Link } from "./access/links.ts";
export { startEmbeddedDatabase } from "./database/embedded.ts";
export { migrate } from "./database/migrate.ts";
export { isOutage, StoreError, type StoreErrorCode } from "./errors.ts";
export type { StoreEvent } from "./events/listen.ts";
export type { LogEntry } from "./log/log.ts";
export type { User } from "./people/sessions.ts";
export { openStore, type Store, type StoreOptions } from "./store.ts";
