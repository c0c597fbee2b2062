import { CLOSE, MESSAGE } from "@tautline/document";
import { encodeUtf8 } from "lib0/string";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { RawClient } from "../testing/raw-client.ts";
import { startTestRooms } from "../testing/rooms.ts";
import { drawing, namesIn } from "../testing/shapes.ts";
import { joinAsStockClient } from "../testing/stock-client.ts";
import { awarenessFrame, syncFrame } from "./frames.ts";

/** An update that decodes, and adds a shape, before Yjs throws at an item that names itself as its origin. */
function failingHalfway() {
  const selfReference = Uint8Array.of(1, 1, 0, 0, 0x84, 0, 0, 1, 120, 0);
  const update = Y.mergeUpdates([drawing("Half"), selfReference]);
  const doc = new Y.Doc();
  expect(() => Y.applyUpdate(doc, update)).toThrow();
  expect(namesIn(doc)).toEqual(["Half"]);
  return update;
}

test("a malformed frame closes that socket alone, and leaves no trace", async () => {
  const presence = (json: string) => awarenessFrame([{ clientId: 1, clock: 1, state: encodeUtf8(json) }]);
  const malformed = {
    "no bytes": new Uint8Array(),
    text: "\u0003",
    "an unknown type": Uint8Array.of(42),
    "an unknown sync step": Uint8Array.of(MESSAGE.sync, 9, 0),
    "a length past the end": Uint8Array.of(MESSAGE.sync, 2, 100, 0),
    "a bad state vector": syncFrame("step1", Uint8Array.of(5)),
    "an update cut short": syncFrame("update", drawing("Cut").slice(0, -1)),
    "an update that fails halfway": syncFrame("update", failingHalfway()),
    "presence that is not JSON": presence("{"),
    "presence that is no object": presence("1"),
    "a countless presence list": Uint8Array.of(MESSAGE.awareness, 5, 255, 255, 255, 255, 127),
    "an unknown control message": Uint8Array.of(MESSAGE.control, 2, ...encodeUtf8("{}")),
  };
  const project = await (await startTestRooms()).createProject();
  const bystander = await RawClient.join(project);
  // Enough for the room to have folded its history, from which it rebuilds its document.
  const names = Array.from({ length: 300 }, (_, index) => `Shape ${index}`.padEnd(200, ".")).sort();
  for (const name of names) bystander.sendUpdate(drawing(name));
  await bystander.roundTrip();

  for (const [fault, frame] of Object.entries(malformed)) {
    const client = await RawClient.join(project);
    client.socket.send(frame);
    client.sendUpdate(drawing("After the fault"));
    expect(await client.closeCode, fault).toBe(CLOSE.malformed);
  }

  await bystander.commit();
  expect(bystander.frames.map((frame) => frame.type)).toEqual(["state-vector"]);
  expect(await project.storedRows()).toBe(names.length);
  expect(namesIn((await joinAsStockClient(project)).doc)).toEqual(names);
});
