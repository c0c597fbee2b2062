import { CLOSE, designSchema, encodeControl, LiveDesign, readDesign } from "@tautline/document";
import * as encoding from "lib0/encoding";
import * as prng from "lib0/prng";
import { encodeUtf8 } from "lib0/string";
import { expect, test, vi } from "vitest";
import * as Y from "yjs";
import { corrupt, nested, writeNonsense } from "../testing/nonsense.ts";
import { RawClient } from "../testing/raw-client.ts";
import { startTestRooms } from "../testing/rooms.ts";
import { designOf, draw, drawing, namesIn, updateOf } from "../testing/shapes.ts";
import { joinAsStockClient } from "../testing/stock-client.ts";
import { until } from "../testing/until.ts";
import { awarenessFrame, syncFrame } from "./frames.ts";

/** FUZZ_SEEDS=200 tries more. */
const SEEDS = Array.from({ length: Number(process.env.FUZZ_SEEDS ?? 2) }, (_, index) => index + 1);

const asJson = (value: unknown) => JSON.parse(JSON.stringify(value));
const numbers = (...values: number[]) =>
  encoding.encode((encoder) => {
    for (const value of values) encoding.writeVarUint(encoder, value);
  });

/** A project with a version and a stock client that watches it, and a check that all of them still work. */
async function watchedProject() {
  const { createProject, outside, rooms } = await startTestRooms();
  const project = await createProject(designOf("A", "B", "C"));
  const { projectId } = project;
  const original = await outside.projects.design(projectId);
  const clean = await outside.versions.create(projectId, { name: "Clean", design: original });
  const watcher = await joinAsStockClient(project);
  const socket = watcher.ws;
  const live = new LiveDesign(watcher.doc);
  // The stock client reports there what its document throws.
  const complaints = vi.spyOn(console, "error");

  async function expectAgreement() {
    await rooms.flush(projectId);
    const design = await outside.projects.design(projectId);
    await until(() => expect(readDesign(watcher.doc)).toEqual(design));
    expect(live.ids).toEqual(design.shapes.map(({ id }) => id));
    return design;
  }

  async function expectAllWorks() {
    const design = designSchema.parse(asJson(await expectAgreement()));
    const damaged = await outside.versions.create(projectId, { name: "Damaged", design });
    await outside.log.compact(projectId);
    expect(asJson(await expectAgreement())).toEqual(design);
    await outside.versions.restore(projectId, clean.id);
    expect(await expectAgreement()).toEqual(original);
    await outside.versions.restore(projectId, damaged.id);
    const curvesOf = ({ shapes }) => shapes.map(({ id, name, curves }) => ({ id, name, curves }));
    expect(curvesOf(asJson(await expectAgreement()))).toEqual(curvesOf(design));
    expect(watcher.ws).toBe(socket);
    expect(complaints).not.toHaveBeenCalled();
  }

  function fork(clientID: number) {
    const doc = Object.assign(new Y.Doc(), { clientID });
    Y.applyUpdate(doc, Y.encodeStateAsUpdate(watcher.doc));
    return doc;
  }

  return { project, fork, expectAllWorks };
}

test.each(SEEDS)("nonsense in valid updates harms no reader and no version, seed %i", async (seed) => {
  const { project, fork, expectAllWorks } = await watchedProject();
  const random = prng.create(seed);
  const client = await RawClient.join(project);
  for (let round = 1; round <= 4; round++) {
    const doc = fork(round);
    client.sendUpdate(updateOf(doc, () => draw(doc, "Fresh")));
    for (let count = 0; count < 15; count++)
      client.sendUpdate(updateOf(doc, () => writeNonsense(doc, random)));
    await client.commit();
    await expectAllWorks();
  }
});

test.each(SEEDS)("corrupted frames close at most their own socket, seed %i", async (seed) => {
  const { project, fork, expectAllWorks } = await watchedProject();
  const random = prng.create(seed);
  const codes = new Set<number>();
  let client = await RawClient.join(project);
  for (let step = 1; step <= 150; step++) {
    const doc = fork(step);
    const update = updateOf(doc, () => (step % 3 ? writeNonsense(doc, random) : draw(doc, "Drawn")));
    const other = prng.oneOf(random, [
      syncFrame("step2", update),
      syncFrame("step1", Y.encodeStateVector(doc)),
      awarenessFrame([{ clientId: step, clock: 1, state: encodeUtf8('{"cursor":[1,2]}') }]),
      encodeControl({ type: "checkpoint", id: step }),
    ]);
    client.socket.send(
      prng.bool(random) ? syncFrame("update", corrupt(update, random)) : corrupt(other, random),
    );
    const code = await Promise.race([client.closeCode, client.roundTrip()]);
    if (code === undefined) continue;
    codes.add(code);
    client = await RawClient.join(project);
  }
  expect([...codes]).toEqual([CLOSE.malformed]);
  await expectAllWorks();
});

test("updates that Yjs would take, and that would break a later reader, are refused", async () => {
  const project = await (await startTestRooms()).createProject();
  const holding = (value: unknown) => updateOf(new Y.Doc(), (doc) => doc.getMap("shapes").set("a", value));
  const tower = new Y.Doc();
  let floor = tower.getMap("shapes");
  const faults = {
    "a deep value": [holding(nested(1_000))],
    "a deep embed": [updateOf(new Y.Doc(), (doc) => doc.getText("a").insertEmbed(0, { a: nested(1_000) }))],
    "a prototype": [holding(JSON.parse('{"__proto__":{"order":"a0"}}'))],
    "a huge clock": [numbers(1, 1, 7, 0, 0, 2 ** 52, 0)],
    "a huge count": [numbers(1, 2 ** 31, 7, 0, 0, 1, 0)],
    "a part of no length": [numbers(1, 2, 7, 0, 0, 0, 0, 1, 0)],
    "two items that wait for each other": [
      Uint8Array.of(2, 1, 8, 0, 0x81, 7, 0, 1, 1, 7, 0, 0x81, 8, 0, 1, 0),
    ],
    "maps nested one update at a time": Array.from({ length: 100 }, () =>
      updateOf(tower, () => {
        floor = floor.set("a", new Y.Map());
      }),
    ),
  };
  for (const [fault, updates] of Object.entries(faults)) {
    expect(await project.storedRows(), fault).toBe(0);
    const client = await RawClient.join(project);
    for (const update of updates) client.sendUpdate(update);
    expect(await client.closeCode, fault).toBe(CLOSE.malformed);
  }
  const { doc } = await joinAsStockClient(project);
  doc.getMap("shapes").delete("a");
  Y.applyUpdate(doc, drawing("After"));
  expect(namesIn(doc)).toEqual(["After"]);
  await until(async () => expect(await project.storedNames()).toEqual(["After"]));
});
