import { SYNC_LIMITS, transformShapes } from "@tautline/document";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Awareness, applyAwarenessUpdate, encodeAwarenessUpdate } from "y-protocols/awareness";
import * as Y from "yjs";
import { turned } from "../../space/orbit.ts";
import { inSpace, netSelection } from "../../space/state.ts";
import { moveOrbit, spaceOrbit } from "../../space/view-state.ts";
import { panBy, visibleBox } from "../model/camera.ts";
import { Driver } from "../testing/driver.ts";
import { peopleOf } from "./people.ts";
import { selectedBy } from "./selected-by.ts";
import { Teammates } from "./teammates.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const settle = () => vi.advanceTimersByTime(500);
const line = (y) => ({
  kind: "ah-bezier",
  points: [
    [0, y],
    [10, y],
  ],
});

/** Editors on one design, with windows of these sizes, whose presence reaches all the others. */
function room(windows, specs = []) {
  const seats = windows.map(([width, height], index) => {
    const driver = new Driver(...(index === 0 ? specs : []));
    const { editor } = driver;
    editor.set({ camera: { x: 100 * index, y: 0, zoom: 1, width, height } });
    return { ids: driver.ids, editor, awareness: new Awareness(driver.doc), id: driver.doc.clientID };
  });
  for (const seat of seats) {
    Y.applyUpdate(seat.editor.doc, Y.encodeStateAsUpdate(seats[0].editor.doc));
    seat.awareness.on("update", (_, origin) => {
      if (origin !== "local") return;
      const update = encodeAwarenessUpdate(seat.awareness, [seat.id]);
      for (const other of seats) if (other !== seat) applyAwarenessUpdate(other.awareness, update, "room");
    });
  }
  return seats.map((seat, index) => ({
    ...seat,
    teammates: new Teammates(seat.editor, seat.awareness, { name: `Guest ${index}`, color: "#aa3300" }),
  }));
}

const WIDE = [1000, 500];
const TALL = [400, 800];

test("a teammate's cursor or pan wakes neither the canvas nor the panels, and their selection does", () => {
  const [a, b] = room([WIDE, WIDE], [line(0)]);
  const woken = vi.fn();
  b.editor.store.subscribe(woken);
  b.teammates.store.subscribe(woken);
  a.teammates.setCursor([3, 4]);
  a.editor.set({ camera: panBy(a.editor.state.camera, [5, 5]) });
  settle();
  expect(b.teammates.store.getState().get(a.id).cursor.getState()).toEqual([3, 4]);
  expect(woken).not.toHaveBeenCalled();

  a.editor.select(a.ids);
  a.teammates.setUser({ name: "Renamed", color: "#003399" });
  settle();
  expect(selectedBy(b.editor.state, a.ids[0])).toEqual({ name: "Renamed", color: "#003399" });
  a.editor.select([]);
  settle();
  expect(selectedBy(b.editor.state, a.ids[0])).toBeUndefined();
});

test("a drag too large for presence shows in part, with the box of the whole", () => {
  const [a, b] = room(
    [WIDE, WIDE],
    Array.from({ length: 1000 }, (_, y) => line(y)),
  );
  const long = "形".repeat(100);
  const points = Array(600).fill({ shapeId: a.ids[0], curveId: long, pointId: long });
  a.editor.select(a.ids);
  a.editor.preview((draft) => transformShapes(draft, a.ids, [1, 0, 0, 1, 7, 0]));
  a.editor.select([...Array(600).fill(long), ...a.ids], points);
  settle();
  expect(Buffer.byteLength(JSON.stringify(a.awareness.getLocalState()))).toBeLessThan(
    SYNC_LIMITS.presenceBytes,
  );
  const moved = () => b.editor.design.shapes.filter(({ curves }) => curves[0].curve.spec.points[0][0] === 7);
  expect(moved().length).toBeGreaterThan(300);
  expect(b.teammates.store.getState().get(a.id).extent).toEqual({ minX: 7, minY: 0, maxX: 17, maxY: 999 });
  a.editor.rest();
  settle();
  expect(moved()).toEqual([]);
  expect(b.teammates.store.getState().get(a.id).extent).toBeUndefined();
});

test("a follower sees all that the leader does, until they pan or the leader leaves", () => {
  const [a, b] = room([WIDE, TALL]);
  b.teammates.following.start(a.id);
  a.editor.set({ camera: { ...a.editor.state.camera, x: 50, zoom: 2 } });
  settle();
  expect(visibleBox(b.editor.state.camera)).toEqual({ minX: -200, maxX: 300, minY: -500, maxY: 500 });
  b.editor.set({ camera: { ...b.editor.state.camera, width: 500 } });
  expect(b.editor.state.camera.zoom).toBe(1);
  expect(b.teammates.following.leader.getState()).toBe(a.id);

  b.editor.set({ camera: panBy(b.editor.state.camera, [1, 0]) });
  expect(b.teammates.following.leader.getState()).toBeUndefined();
  b.teammates.following.start(a.id);
  a.awareness.setLocalState(null);
  expect(b.teammates.following.leader.getState()).toBeUndefined();
});

test("a chain follows its head, and a ring stands still", () => {
  const seats = room([WIDE, TALL, WIDE]);
  const [a, b, c] = seats;
  b.teammates.following.start(a.id);
  c.teammates.following.start(b.id);
  settle();
  expect(c.editor.state.camera).toEqual(a.editor.state.camera);
  const cameras = seats.map(({ editor }) => editor.state.camera);
  a.teammates.following.start(b.id);
  settle();
  expect(seats.map(({ editor }) => editor.state.camera)).toEqual(cameras);
});

test("fields that make no sense are dropped, and a person's tabs count once", () => {
  const [a, b, c] = room([WIDE, WIDE, WIDE]);
  const { camera } = a.editor.state;
  const user = { name: "Guest", color: "#123456" };
  const view = { x: 0, y: 0, zoom: -1, width: 0, height: 1 };
  b.awareness.setLocalState({
    user,
    browser: "one",
    cursor: [1e300, 0],
    view,
    selection: 3,
    points: [1],
    draft: {},
  });
  c.awareness.setLocalState({ user, browser: "one" });
  a.teammates.following.start(b.id);
  expect(a.editor.state.camera).toBe(camera);
  expect(a.teammates.store.getState().get(b.id)).toMatchObject({ selection: [], points: [] });
  expect(a.teammates.store.getState().get(b.id).cursor.getState()).toBeUndefined();
  expect(peopleOf(a.teammates)).toMatchObject([{ user, tabs: [b.id, c.id] }]);
  c.awareness.setLocalState({ user, browser: "two" });
  expect(peopleOf(a.teammates)).toHaveLength(2);
  c.awareness.setLocalState({ user: { name: "Guest", color: "url(x)" } });
  expect(peopleOf(a.teammates)).toHaveLength(1);
});

test("in 3D, chosen control points show, and a follower keeps up until they orbit by themselves", () => {
  const [a, b] = room([WIDE, TALL], [line(0)]);
  const net = { shapeId: a.ids[0], netId: "net", indices: [1] };
  b.teammates.following.start(a.id);
  inSpace.write(a.editor, true);
  a.editor.select(a.ids);
  netSelection.write(a.editor, net);
  moveOrbit(a.editor, (orbit) => ({ ...orbit, target: [1, 2, 3], yaw: 2, zoom: 10 }));
  settle();
  expect(b.teammates.store.getState().get(a.id).net).toEqual(net);
  expect(inSpace.read(b.editor.state)).toBe(true);
  expect(spaceOrbit.read(b.editor.state)).toMatchObject({ target: [1, 2, 3], yaw: 2, zoom: 4 });

  moveOrbit(b.editor, (orbit) => turned(orbit, [5, 0]));
  inSpace.write(a.editor, false);
  settle();
  expect(b.teammates.following.leader.getState()).toBeUndefined();
  expect(inSpace.read(b.editor.state)).toBe(true);
  expect(b.teammates.store.getState().get(a.id).net).toBeUndefined();
});
