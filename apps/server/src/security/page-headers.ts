import type { IncomingMessage, ServerResponse } from "node:http";
import type { PagesMode } from "../startup/pages.ts";

export interface Site {
  publicUrl: string | undefined;
  pagesMode: PagesMode;
  /** Where this server listens. */
  address: URL;
}

export function guardPage(_request: IncomingMessage, _response: ServerResponse, _site: Site): void {}
