import { deleteShapes, setFlags, setStyle, setUnits, transformShapes } from "@tautline/document";
import { expect, test } from "vitest";
import { Driver } from "../editor/testing/driver.ts";
import { mayComment, newPin } from "./comment-state.ts";
import { cardCorner } from "./pin-layout.ts";
import { describePin, placeOf } from "./pins.ts";

// The parabola through (100, 100), which is at (50, 75) a quarter of the way along.
const ARCH = {
  kind: "ah-bezier",
  alpha: 0,
  points: [
    [0, 0],
    [100, 200],
    [200, 0],
  ],
};
const near = (point) => point.map((value) => expect.closeTo(value, 6));

function commenter() {
  const driver = new Driver(ARCH);
  driver.editor.setReadOnly(true);
  mayComment.write(driver.editor, true);
  const { design } = driver.editor;
  const pin = () => newPin.read(driver.editor.state);
  return { driver, pin, place: () => placeOf(design, pin()), words: () => describePin(design, pin()) };
}

test("a pin on a curve follows it, says when it is hidden, and outlives it", () => {
  const { driver, pin, place, words } = commenter();
  driver.press("M").click([50, 75]);
  expect(pin().shape.share).toBeCloseTo(0.25, 6);
  transformShapes(driver.peer, driver.ids, [2, 0, 0, 1, 10, 0]);
  expect(place()).toEqual(near([110, 75]));
  setFlags(driver.peer, driver.ids, { hidden: true });
  expect([place(), words()]).toEqual([near([110, 75]), expect.stringContaining("(hidden)")]);
  deleteShapes(driver.peer, driver.ids);
  expect([place(), words()]).toEqual([near([50, 75]), "Its shape was deleted"]);
});

test("a pin in a fill moves with its shape", () => {
  const { driver, place } = commenter();
  setStyle(driver.peer, driver.ids[0], { fill: "teal" });
  driver.press("M").click([90, 30]);
  transformShapes(driver.peer, driver.ids, [1, 0, 0, 1, 10, -5]);
  expect(place()).toEqual(near([100, 25]));
});

test("a place survives a conversion of the units", () => {
  const { driver, place, words } = commenter();
  driver.press("M").click([254, -127]);
  setUnits(driver.peer, "in", { keepSize: true });
  expect([place(), words()]).toEqual([near([10, -5]), undefined]);
});

test("the keyboard pins a comment to the selected shape, but not a viewer's", () => {
  const { driver, pin, place } = commenter();
  driver.editor.select(driver.ids);
  mayComment.write(driver.editor, false);
  driver.press("M").press("Shift+M");
  expect([driver.editor.state.tool, pin()]).toEqual(["select", undefined]);
  mayComment.write(driver.editor, true);
  driver.press("Shift+M");
  expect(place()).toEqual(near([100, 100]));
});

test("a card stays in the view and off its pin", () => {
  const insets = { left: 0, right: 0, top: 0, bottom: 0 };
  expect(cardCorner([100, 300], [320, 200], [1000, 800], insets)).toEqual([140, 268]);
  expect(cardCorner([900, 790], [320, 200], [1000, 800], insets)).toEqual([572, 592]);
  expect(cardCorner([190, 300], [320, 200], [390, 800], insets)).toEqual([30, 308]);
  expect(cardCorner([190, 700], [320, 200], [390, 800], insets)).toEqual([30, 460]);
});
