import { readdirSync } from "node:fs";
import { createCurve, GeometryError } from "@tautline/geometry";
import { expect, test } from "vitest";
import * as Y from "yjs";
import * as document from "./index.ts";
import { createPeer } from "./testing/peers.ts";
import { createRandom } from "./testing/random.ts";
import { EDITS, editAtRandom, randomGeometry } from "./testing/random-edits.ts";

const { addShape, Draft, EditError, Inbox, LiveDesign, readDesign } = document;
const SEEDS = Number(process.env.FUZZ_SEEDS ?? 20);
const STEPS = 300;

function createNetwork(random) {
  const peers = Array.from({ length: 5 }, (_, i) => {
    const peer = createPeer(1 + i + 5 * random.index(1000));
    const inbox = new Inbox(peer.doc, (update) => Y.applyUpdate(peer.doc, update, "network"));
    return { ...peer, inbox, live: new LiveDesign(peer.doc), online: true, underway: [], drafts: [] };
  });
  for (const peer of peers) {
    peer.doc.on("update", (update, origin) => {
      if (origin === "network" || !peer.online) return;
      for (const other of peers) if (other !== peer && other.online) other.underway.push(update);
    });
  }
  return peers;
}

function reconnect(peer, peers) {
  peer.online = true;
  for (const other of peers.filter(({ online }) => online)) {
    other.underway.push(Y.encodeStateAsUpdate(peer.doc, Y.encodeStateVector(other.doc)));
    peer.underway.push(Y.encodeStateAsUpdate(other.doc, Y.encodeStateVector(peer.doc)));
  }
}

function makeEdit(peer, random, versions, made) {
  // Mostly the first shapes, so that edits collide.
  const shape = random.pick(peer.live.shapes.slice(0, 2));
  // A gesture's draft is committed later, whatever has arrived meanwhile.
  const target = random.chance(0.2) ? new Draft(peer.doc) : peer.doc;
  try {
    const name = editAtRandom(shape, { target, random, versions, shapeIds: peer.live.ids });
    if (target !== peer.doc) peer.drafts.push(target);
    made.add(name);
  } catch (error) {
    if (!(error instanceof EditError || error instanceof GeometryError)) throw error;
  }
}

function expectValid({ doc, live }) {
  const { shapes } = readDesign(doc);
  expect(shapes.filter((shape) => shape.unreadable)).toEqual([]);
  for (const spec of shapes.flatMap(document.curvesOf)) {
    const curve = createCurve(spec);
    expect(curve.point(curve.domain[0]).every(Number.isFinite)).toBe(true);
  }
  for (const { surface } of live.shapes.flatMap((shape) => shape.surface ?? [])) {
    expect(surface.point(surface.domain.u[0], surface.domain.v[1]).every(Number.isFinite)).toBe(true);
  }
  const geometries = shapes.map(({ curves, surface }) => ({ curves, surface }));
  expect(JSON.stringify(live.shapes.map(document.geometryOf))).toBe(JSON.stringify(geometries));
}

function run(seed) {
  const random = createRandom(seed);
  const peers = createNetwork(random);
  const made = new Set();
  for (let i = 0; i < 3; i++) addShape(peers[0].doc, randomGeometry(random));
  const versions = [readDesign(peers[0].doc)];
  const deliver = (peer) =>
    peer.inbox.receive(peer.underway.splice(random.index(peer.underway.length), 1)[0]);
  const moves = [
    [35, (peer) => makeEdit(peer, random, versions, made)],
    [5, (peer) => peer.drafts.pop()?.commit()],
    [10, (peer) => peer.history.undo()],
    [5, (peer) => peer.history.redo()],
    [2, (peer) => versions.push(readDesign(peer.doc))],
    [2, (peer) => Object.assign(peer, { online: false, underway: [] })],
    [6, (peer) => peer.online || reconnect(peer, peers)],
    [
      35,
      (peer) => {
        for (let left = 6; left > 0 && peer.underway.length > 0; left--) {
          deliver(peer);
          expectValid(peer);
        }
      },
    ],
  ].flatMap(([weight, move]) => Array(weight).fill(move));

  for (let step = 0; step < STEPS; step++) {
    const peer = random.pick(peers);
    random.pick(moves)(peer);
    expectValid(peer);
  }
  for (const peer of peers) reconnect(peer, peers);
  for (const peer of peers) while (peer.underway.length > 0) deliver(peer);
  for (const peer of peers) {
    expectValid(peer);
    expect(readDesign(peer.doc)).toEqual(readDesign(peers[0].doc));
  }
  return made;
}

test("five peers always read valid geometry, and agree in the end", () => {
  const made = new Set();
  for (let seed = 1; seed <= SEEDS; seed++) {
    try {
      for (const name of run(seed)) made.add(name);
    } catch (cause) {
      throw new Error(`Seed ${seed} failed.`, { cause });
    }
  }
  expect([...made].sort()).toEqual(Object.keys(EDITS).sort());
});

test("the fuzz makes every edit that the package offers", async () => {
  const files = readdirSync(new URL("edits", import.meta.url)).filter((file) => !file.includes(".test."));
  const modules = await Promise.all(files.map((file) => import(`./edits/${file.replace(".ts", "")}.ts`)));
  const offered = modules.flatMap(Object.keys).filter((name) => name in document && name !== "newShapeId");
  expect(offered.sort()).toEqual(Object.keys(EDITS).sort());
});
