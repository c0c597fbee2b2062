import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { toDesign, toScreen } from "../model/camera.ts";
import { Driver } from "../testing/driver.ts";
import { afterWheel } from "../tools/hand/wheel.ts";
import { PointerFeed } from "./pointer-feed.ts";
import { Fingers } from "./touch.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const at = (left, top) => ({ screen: [left, top], shift: false, alt: false, mod: false, touch: true });

function glass(...specs) {
  const driver = new Driver(...specs);
  const feed = new PointerFeed(driver.editor, () => {});
  return { driver, editor: driver.editor, feed, fingers: new Fingers(driver.editor, feed) };
}

/** With a tool that notes what it hears. */
function listening() {
  const parts = glass();
  const heard = [];
  const types = ["down", "move", "up", "doubleClick", "cancel"];
  parts.editor.enter({
    cursor: "",
    ...Object.fromEntries(types.map((type) => [type, () => heard.push(type)])),
  });
  return { ...parts, heard };
}

test("a pinch keeps the design under both fingers, and the tool hears nothing of it", () => {
  const { editor, fingers, heard } = listening();
  const held = [toDesign(editor.state.camera, [400, 400]), toDesign(editor.state.camera, [500, 400])];
  fingers.down(1, at(400, 400), 0);
  fingers.down(2, at(500, 400), 10);
  fingers.move(1, at(300, 450));
  fingers.move(2, at(600, 450));
  expect(toScreen(editor.state.camera, held[0])).toEqual([expect.closeTo(300, 9), expect.closeTo(450, 9)]);
  expect(toScreen(editor.state.camera, held[1])).toEqual([expect.closeTo(600, 9), expect.closeTo(450, 9)]);
  fingers.up(1, 50);
  fingers.move(2, at(650, 450));
  fingers.up(2, 60);
  expect(heard).toEqual([]);
});

test("a second finger cancels the first one's drag", () => {
  const { fingers, heard } = listening();
  fingers.down(1, at(100, 100), 0);
  fingers.move(1, at(140, 100));
  fingers.down(2, at(300, 300), 200);
  fingers.up(2, 300);
  fingers.up(1, 300);
  expect(heard).toEqual(["move", "down", "move", "cancel"]);
});

test.each([
  [200, 5, 1],
  [600, 5, 0],
  [200, 60, 0],
])("taps %i ms and %i px apart make %i double clicks", (ms, pixels, count) => {
  const { fingers, heard } = listening();
  fingers.down(1, at(100, 100), 0);
  fingers.up(1, 0);
  fingers.down(2, at(100 + pixels, 100), ms);
  fingers.up(2, ms);
  expect(heard.filter((type) => type === "up")).toHaveLength(2);
  expect(heard.filter((type) => type === "doubleClick")).toHaveLength(count);
});

test("a palm does nothing before, under or just after a stylus", () => {
  const { fingers, feed, heard } = listening();
  fingers.down(1, at(700, 700), 0);
  fingers.sawStylus(100);
  feed.down(at(100, 100));
  fingers.down(2, at(720, 700), 2000);
  feed.up(at(100, 100));
  fingers.sawStylus(2100);
  fingers.down(3, at(740, 700), 2200);
  for (const id of [1, 2, 3]) fingers.up(id, 2300);
  expect(heard).toEqual(["down", "up"]);
});

test("a long press selects the shape under it", () => {
  const { driver, editor, fingers } = glass({
    kind: "ah-bezier",
    points: [
      [-100, 0],
      [100, 0],
    ],
  });
  fingers.down(1, at(500, 400), 0);
  expect(editor.state.selection).toEqual([]);
  vi.advanceTimersByTime(500);
  expect(editor.state.selection).toEqual(driver.ids);
});

test("only a drag that has reached an edge pans", () => {
  const { editor, feed } = listening();
  feed.down(at(995, 400));
  expect(feed.panAtEdge(16)).toBe(false);
  feed.move(at(500, 400));
  expect(feed.panAtEdge(16)).toBe(false);
  feed.move(at(1100, 400));
  expect(feed.panAtEdge(10)).toBe(true);
  expect(editor.state.camera).toMatchObject({ x: 8, y: 0 });
});

test("the wheel pans, sideways with Shift, and zooms about the pointer with Ctrl", () => {
  const camera = { x: 0, y: 0, zoom: 2, width: 1000, height: 800 };
  const turn = (wheel) => afterWheel(camera, { deltaX: 0, deltaY: 0, deltaMode: 0, ...wheel }, [100, 100]);
  expect(turn({ deltaY: 3, deltaMode: 1 })).toMatchObject({ x: 0, y: -24 });
  expect(turn({ deltaY: 40, shiftKey: true })).toMatchObject({ x: 20, y: 0 });
  expect(turn({ deltaX: 40, shiftKey: true })).toMatchObject({ x: 20, y: 0 });
  const zoomed = turn({ deltaY: -10, ctrlKey: true });
  expect(zoomed.zoom).toBeCloseTo(2 * Math.exp(0.1), 12);
  expect(toDesign(zoomed, [100, 100])).toEqual([expect.closeTo(-200, 9), expect.closeTo(150, 9)]);
});
