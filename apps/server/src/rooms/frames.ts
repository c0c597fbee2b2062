import { type ClientControl, MESSAGE, readClientControl } from "@tautline/document";
import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";
import { messageYjsSyncStep1, messageYjsSyncStep2, messageYjsUpdate } from "y-protocols/sync";

const SYNC = { step1: messageYjsSyncStep1, step2: messageYjsSyncStep2, update: messageYjsUpdate };

// Each is far above what a client has reason to send, and spares the memory that decoding would take.
const MOST_CONTROL_BYTES = 1024;
const MOST_STATE_VECTOR_BYTES = 2 ** 21;
const MOST_AWARENESS_ENTRIES = 20_000;

export interface AwarenessEntry {
  clientId: number;
  clock: number;
  /** JSON in UTF-8. It stays encoded, since most entries that arrive are echoes to be ignored. */
  state: Uint8Array;
}

/** Sync step 2 and an update are both "update" here, so that no rule can cover one and miss the other. */
export type ClientFrame =
  | { type: "state-vector"; stateVector: Uint8Array }
  | { type: "update"; update: Uint8Array }
  | { type: "awareness"; entries: AwarenessEntry[] }
  | { type: "query-awareness" }
  | ClientControl;

/** Throws if the frame is malformed. */
export function readFrame(bytes: Uint8Array): ClientFrame {
  const decoder = decoding.createDecoder(bytes);
  const type = decoding.readVarUint(decoder);
  switch (type) {
    case MESSAGE.sync:
      return readSync(decoder);
    case MESSAGE.awareness:
      return { type: "awareness", entries: readAwareness(decoding.readVarUint8Array(decoder)) };
    case MESSAGE.queryAwareness:
      return { type: "query-awareness" };
    case MESSAGE.control:
      if (bytes.length > MOST_CONTROL_BYTES) throw new Error("A control message is short.");
      return readClientControl(decoder);
    default:
      throw new Error(`A client cannot send message type ${type}.`);
  }
}

function readSync(decoder: decoding.Decoder): ClientFrame {
  const step = decoding.readVarUint(decoder);
  const payload = decoding.readVarUint8Array(decoder);
  if (step === SYNC.step1) {
    if (payload.length > MOST_STATE_VECTOR_BYTES) throw new Error("That state vector is too long.");
    return { type: "state-vector", stateVector: payload };
  }
  if (step === SYNC.step2 || step === SYNC.update) return { type: "update", update: payload };
  throw new Error(`There is no sync step ${step}.`);
}

function readAwareness(bytes: Uint8Array): AwarenessEntry[] {
  const decoder = decoding.createDecoder(bytes);
  const entries: AwarenessEntry[] = [];
  const count = decoding.readVarUint(decoder);
  if (count > MOST_AWARENESS_ENTRIES) throw new Error("That presence list is too long.");
  for (let left = count; left > 0; left--) {
    entries.push({
      clientId: readSafeInteger(decoder),
      clock: readSafeInteger(decoder),
      state: decoding.readVarUint8Array(decoder),
    });
  }
  return entries;
}

/** lib0 reads some numbers that, written again for the others, would make their decoders throw. */
function readSafeInteger(decoder: decoding.Decoder): number {
  const number = decoding.readVarUint(decoder);
  if (!Number.isSafeInteger(number + 1)) throw new Error("A number is out of range.");
  return number;
}

export function syncFrame(step: keyof typeof SYNC, payload: Uint8Array): Uint8Array {
  return encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, MESSAGE.sync);
    encoding.writeVarUint(encoder, SYNC[step]);
    encoding.writeVarUint8Array(encoder, payload);
  });
}

export function awarenessFrame(entries: AwarenessEntry[]): Uint8Array {
  const payload = encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, entries.length);
    for (const { clientId, clock, state } of entries) {
      encoding.writeVarUint(encoder, clientId);
      encoding.writeVarUint(encoder, clock);
      encoding.writeVarUint8Array(encoder, state);
    }
  });
  return encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, MESSAGE.awareness);
    encoding.writeVarUint8Array(encoder, payload);
  });
}
