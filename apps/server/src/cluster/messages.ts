import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";
import { z } from "zod";

const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array);

const seatSchema = z.object({
  clientId: z.number(),
  clock: z.number(),
  state: bytes,
  owner: z.string(),
  since: z.number(),
});

const messageSchema = z.discriminatedUnion("type", [
  // On the channel of all servers.
  z.object({ type: z.literal("alive") }),
  // On a server's own channel.
  z.object({ type: z.literal("answer"), question: z.number(), done: z.boolean() }),
  // On a room's channel. A server numbers its edits, and commits them in that order.
  z.object({ type: z.literal("edit"), serial: z.number(), update: bytes }),
  z.object({ type: z.literal("stored"), serial: z.number() }),
  z.object({ type: z.literal("presence"), seats: z.array(seatSchema), complete: z.boolean() }),
  z.object({ type: z.literal("contest"), clientId: z.number() }),
  z.object({ type: z.literal("roll-call"), question: z.number().optional() }),
  z.object({ type: z.literal("flush"), question: z.number() }),
]);

const envelopeSchema = z.tuple([z.string(), messageSchema]);

/** What servers tell each other. */
export type Message = z.infer<typeof messageSchema>;

export function encodeMessage(sender: string, message: Message): Uint8Array {
  return encoding.encode((encoder) => encoding.writeAny(encoder, [sender, message]));
}

/** Skips what it does not know: during an upgrade, a newer server may say newer things. */
export function decodeMessage(encoded: Uint8Array): [sender: string, message: Message] | undefined {
  try {
    // A copy, or whatever is kept of the message would keep the connection's whole read buffer alive.
    return envelopeSchema.parse(decoding.readAny(decoding.createDecoder(new Uint8Array(encoded))));
  } catch {
    return undefined;
  }
}
