import { MESSAGE, movePoints, readShape } from "@tautline/document";
import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";
import * as Y from "yjs";
import { LightSocket } from "../sync/load/light-socket.ts";
import { SYNC } from "../sync/load/person.ts";

const EMPTY_STATE_VECTOR = Uint8Array.of(0);

/** Joins over a socket, so that no second browser competes for the cores. Each call of the result sends one edit. */
export async function joinToEdit(port: number, path: string, shapeId: string): Promise<() => void> {
  let onState: (state: Uint8Array) => void;
  const state = new Promise<Uint8Array>((resolve) => {
    onState = resolve;
  });
  const socket = new LightSocket(port, path, (bytes, start) => {
    if (bytes[start] !== MESSAGE.sync || bytes[start + 1] !== SYNC.step2) return;
    const decoder = decoding.createDecoder(bytes);
    decoder.pos = start + 2;
    onState(Uint8Array.from(decoding.readVarUint8Array(decoder)));
  });
  const send = (step: number, payload: Uint8Array): void =>
    socket.send(
      encoding.encode((encoder) => {
        for (const type of [MESSAGE.sync, step]) encoding.writeVarUint(encoder, type);
        encoding.writeVarUint8Array(encoder, payload);
      }),
    );
  await socket.opened;
  send(SYNC.step1, EMPTY_STATE_VECTOR);
  const doc = new Y.Doc();
  Y.applyUpdate(doc, await state);
  doc.on("update", (update: Uint8Array) => send(SYNC.update, update));
  const view = readShape(doc, shapeId)?.curves[0];
  if (!view) throw new Error(`The design has no ${shapeId}.`);
  const [x, y] = view.curve.spec.points[1];
  let edits = 0;
  return () => {
    edits++;
    movePoints(
      doc,
      { shapeId, curveId: view.id },
      { [view.pointIds[1]]: [x + 60 * Math.sin(edits), y + 60] },
    );
  };
}
