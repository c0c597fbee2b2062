import { type IncomingMessage, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import { type Credentials, StoreError } from "@tautline/store";
import { STATUS } from "../api/errors.ts";
import { isOwnOrigin } from "../api/origin.ts";
import { noteRefusal } from "../telemetry/sockets.ts";
import { reportFailure } from "./failures.ts";

export interface JoinRequest {
  projectId: string;
  credentials: Credentials;
}

/** Throws a `StoreError` unless the request names a room and its credentials may be used from its origin. */
export function readJoinRequest(request: IncomingMessage, publicUrl: string | undefined): JoinRequest {
  const [, projectId, query] = /^\/sync\/([\w-]+)(?:\?(.*))?$/.exec(request.url ?? "") ?? [];
  if (!projectId) throw new StoreError("not_found", "A project's socket is at /sync/PROJECT_ID.");
  const { authorization, cookie, host, origin } = request.headers;
  const token = new URLSearchParams(query).get("token") ?? /^Bearer +(\S+)$/i.exec(authorization ?? "")?.[1];
  const headers = new Headers();
  // Any site can make a browser open a socket that carries our cookie. Only other programs omit Origin.
  if (cookie && (origin === undefined || isOwnOrigin(origin, host, publicUrl))) {
    headers.set("cookie", cookie);
  } else if (cookie && token === undefined) {
    throw new StoreError("forbidden", "A session cookie cannot be used from another site.");
  }
  return { projectId, credentials: { headers, token } };
}

/** Answers an upgrade request as the API would answer: the store's refusal, or 503 for any other error. */
export function refuse(socket: Duplex, error: unknown): void {
  if (error instanceof StoreError) {
    answer(socket, error.code, error.message);
    return;
  }
  reportFailure("open a room", error);
  answer(socket, "unavailable", "The project cannot be opened just now. Try again shortly.");
}

export function refuseWhileStopping(socket: Duplex): void {
  answer(socket, "unavailable", "The server is stopping. Try again shortly.");
}

function answer(socket: Duplex, code: keyof typeof STATUS, message: string): void {
  noteRefusal(STATUS[code], message);
  const body = JSON.stringify({ error: { code, message } });
  const head = [
    `HTTP/1.1 ${STATUS[code]} ${STATUS_CODES[STATUS[code]]}`,
    "Connection: close",
    "Content-Type: application/json",
    `Content-Length: ${Buffer.byteLength(body)}`,
  ];
  socket.end(`${head.join("\r\n")}\r\n\r\n${body}`, () => socket.destroy());
}
