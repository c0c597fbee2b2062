import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";
import * as z from "zod";
import { roleSchema } from "./roles.ts";

/** The first number of each frame. All but `control` belong to the y-websocket protocol. */
export const MESSAGE = { sync: 0, awareness: 1, auth: 2, queryAwareness: 3, control: 100 } as const;

/** Close codes. The y-websocket client does not reconnect after one from 4400 to 4499. */
export const CLOSE = {
  malformed: 4400,
  accessEnded: 4403,
  projectGone: 4404,
  documentTooLarge: 4407,
  messageTooLarge: 4413,
  tooManySockets: 4503,
  tooSlow: 4508,
  presenceTooLarge: 4513,
  tooFast: 4529,
} as const;

/** What a server takes from its sockets. */
export const SYNC_LIMITS = {
  messageBytes: 64 * 2 ** 20,
  /** Past this, updates that add anything are refused. Those that only delete are not. */
  documentBytes: 64 * 2 ** 20,
  /** One person's awareness state, as JSON. */
  presenceBytes: 64 * 2 ** 10,
  /** A socket that sends faster than these is read more slowly, and loses nothing. */
  messagesPerSecond: 2_000,
  messageBurst: 10_000,
  bytesPerSecond: 32 * 2 ** 20,
  /** A socket that has been slowed for this long without a break is closed. */
  slowedMs: 30_000,
  /** Requests for the whole document or everyone's presence, which are short to ask and long to answer. */
  syncsPerSecond: 2,
  syncBurst: 30,
  /** Updates in a room that wait for others that they depend on. */
  earlyUpdates: 5_000,
  /** What may wait to be sent to a socket, beside one large message such as its first sync. */
  backlogBytes: 16 * 2 ** 20,
  socketsPerServer: 20_000,
  socketsPerRoom: 2_000,
  /** For one link, or one person without a link. */
  socketsPerCaller: 1_000,
};
export type SyncLimits = Readonly<typeof SYNC_LIMITS>;

/** What lives outside the document, and is fetched again when the server says that it has changed. */
export const CHANGES = ["project", "versions", "links", "members", "comments"] as const;

const checkpointId = z.int().nonnegative();

const clientControlSchema = z.discriminatedUnion("type", [
  z.object({ type: z.literal("hello") }),
  z.object({ type: z.literal("checkpoint"), id: checkpointId }),
]);

const serverControlSchema = z.discriminatedUnion("type", [
  z.object({ type: z.literal("access"), role: roleSchema }),
  z.object({ type: z.literal("committed"), id: checkpointId }),
  z.object({ type: z.literal("commit-failed") }),
  z.object({ type: z.literal("changed"), what: z.enum(CHANGES) }),
]);

export type ClientControl = z.infer<typeof clientControlSchema>;
export type ServerControl = z.infer<typeof serverControlSchema>;

/** A whole frame: the type, then the message as JSON text. */
export function encodeControl(message: ClientControl | ServerControl): Uint8Array<ArrayBuffer> {
  const encoder = encoding.createEncoder();
  encoding.writeVarUint(encoder, MESSAGE.control);
  encoding.writeVarString(encoder, JSON.stringify(message));
  return encoding.toUint8Array(encoder);
}

/** Reads what follows the frame's type, and throws if it is malformed. */
export function readClientControl(decoder: decoding.Decoder): ClientControl {
  return clientControlSchema.parse(JSON.parse(decoding.readVarString(decoder)));
}

/** Reads what follows the frame's type, and throws if it is malformed. */
export function readServerControl(decoder: decoding.Decoder): ServerControl {
  return serverControlSchema.parse(JSON.parse(decoding.readVarString(decoder)));
}
