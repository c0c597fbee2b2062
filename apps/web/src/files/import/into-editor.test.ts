import { addShape, emptyDesign, LIMITS, readDesign, setUnits } from "@tautline/document";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { Driver } from "../../editor/testing/driver.ts";
import { extentOf } from "../work/extent.ts";
import { addArrival } from "./into-editor.ts";
import { Room, storedBytes } from "./room.ts";

const line = (...points) => ({ kind: "ah-bezier", points });
const unit = line([0, 0], [1, 0]);
const file = (format, units, ...shapes) => ({
  format,
  design: { ...emptyDesign(), units, shapes },
  extent: extentOf(shapes),
});
const arrive = ({ editor }, readings, more = {}) =>
  addArrival(editor, {
    readings,
    reports: [],
    signal: new AbortController().signal,
    onProgress() {},
    ...more,
  });
const many = (count) => file("dxf", "cm", ...Array(count).fill({ curves: [unit] }));

test("files come in at true size, depth and line width too, as one undo step", async () => {
  const driver = new Driver(unit);
  await arrive(driver, [
    file("dxf", "cm", { style: { strokeWidth: 0.5 }, curves: [line([1, 2, 3], [4, 5, 6])] }),
    file("svg", "mm", { curves: [line([0, 0], [8, 1])] }),
    file("tautline", "m", { id: driver.ids[0], hidden: true, curves: [unit] }),
  ]);
  const { units, shapes } = readDesign(driver.peer);
  expect([units, shapes[1].style.strokeWidth, shapes[3].hidden]).toEqual(["mm", 5, true]);
  expect(shapes.map(({ curves }) => curves[0].points.join(" "))).toEqual([
    "0,0 1,0",
    "10,20,30 40,50,60",
    "41,0 49,1",
    "0,0 1000,0",
  ]);
  expect(driver.editor.state.selection).toEqual([shapes[1].id, shapes[2].id]);
  driver.editor.history.undo();
  expect(driver.curves).toHaveLength(1);
});

test("an empty design takes the file's units, and gives them back on undo", async () => {
  const driver = new Driver();
  await arrive(driver, [many(1)]);
  expect(readDesign(driver.peer).units).toBe("cm");
  driver.editor.history.undo();
  expect(readDesign(driver.peer)).toEqual(emptyDesign());
});

test("units that a teammate changes meanwhile are followed", async () => {
  const driver = new Driver();
  const adding = arrive(driver, [many(1)]);
  setUnits(driver.peer, "m");
  await adding;
  expect([readDesign(driver.peer).units, driver.curves[0].points[1]]).toEqual(["m", [0.01, 0]]);
});

test("an import that is cancelled, too large or no longer allowed changes nothing", async () => {
  const driver = new Driver(unit);
  await expect(arrive(driver, [many(1)], { signal: AbortSignal.abort() })).rejects.toThrow(/abort/);
  const tooMany = {
    ...many(1),
    design: { units: "mm", shapes: Array(LIMITS.shapes).fill({ curves: [unit] }) },
  };
  await expect(arrive(driver, [tooMany])).rejects.toThrow("limit of 100,000 shapes");
  const adding = arrive(driver, [many(1)]);
  driver.editor.setReadOnly(true);
  await expect(adding).rejects.toThrow("cannot be edited");
  expect(driver.curves).toHaveLength(1);
});

test("the limits on size count what is there already", () => {
  expect(() => new Room(64 * 2 ** 20 - 100).add({ curves: [unit] })).toThrow("64 MiB as stored");
  const room = new Room();
  room.count({ name: "x".repeat(LIMITS.designBytes - 100), curves: [] });
  expect(() => room.add({ curves: [unit] })).toThrow("32 MiB as a file");
});

test.each([4, 3000])("the stored size of %i points is estimated from above, and closely", (count) => {
  const points = Array.from({ length: count }, (_, at) => [at + 0.1, Math.sin(at + 1), Math.cos(at + 1)]);
  const knots = Array.from({ length: count + 4 }, (_, at) => at / 7 + 0.01);
  const curve = { kind: "ah-spline", degree: 3, points, knots, weights: points.map(() => 1.1) };
  const shape = { name: "Rib", style: { stroke: "#123456", strokeWidth: 0.1 }, curves: [curve] };
  const doc = new Y.Doc();
  // Every entry holds it, and a random one may be shorter.
  doc.clientID = 2 ** 32 - 1;
  addShape(doc, shape);
  const ratio = storedBytes(shape) / Y.encodeStateAsUpdate(doc).length;
  expect(ratio).toBeGreaterThan(1);
  expect(ratio).toBeLessThan(1.5);
});
