import { expect, test } from "vitest";
import { chordsOf, formatChord } from "./chords.ts";
import { COMMANDS } from "./commands.ts";

const BOUND = new Set(Object.values(COMMANDS).flatMap(({ keys = [] }) => keys));
for (const chord of ["Alt+A", "1", "[", "Mod+]", ","]) BOUND.add(chord);

function meant(key, code, held = "", keyCode = 0) {
  const [ctrlKey, metaKey, altKey, shiftKey] = ["Ctrl", "Meta", "Alt", "Shift"].map((name) =>
    held.includes(name),
  );
  return chordsOf({ key, code, keyCode, ctrlKey, metaKey, altKey, shiftKey }).find((chord) =>
    BOUND.has(chord),
  );
}

test.each([
  ["US", "z", "KeyZ", "Ctrl", "Mod+Z"],
  ["US, Caps Lock", "P", "KeyP", "", "P"],
  ["US", "Z", "KeyZ", "Meta Shift", "Mod+Shift+Z"],
  ["US", "!", "Digit1", "Shift", "Shift+1"],
  ["US", "?", "Slash", "Shift", "?"],
  ["US", "\\", "Backslash", "Ctrl", "Mod+\\"],
  ["US", "p", "KeyP", "Ctrl", undefined],
  ["US", "1", "Digit1", "Alt", undefined],
  ["US", "1", "Digit1", "Ctrl", undefined],
  ["US Mac", "å", "KeyA", "Alt", "Alt+A"],
  ["US Mac", "Dead", "KeyA", "Alt", "Alt+A"],
  ["German", "z", "KeyY", "Ctrl", "Mod+Z"],
  ["German", "?", "Minus", "Shift", "?"],
  ["German", "-", "Slash", "", "-"],
  ["German, AltGr", "[", "Digit8", "Ctrl Alt", "["],
  ["German Mac", "[", "Digit5", "Alt", "["],
  ["German Mac", "]", "Digit6", "Meta Alt", "Mod+]"],
  ["French", "&", "Digit1", "", "1"],
  ["French", "1", "Digit1", "Shift", "Shift+1"],
  ["French", ",", "KeyM", "", ","],
  ["French", "?", "KeyM", "Shift", "?"],
  ["Russian", "я", "KeyZ", "Ctrl", "Mod+Z"],
  ["Russian", "х", "BracketLeft", "", "["],
  ["Dvorak", ";", "KeyZ", "Ctrl", undefined],
])("%s: %s on %s with %j means %s", (_, key, code, held, chord) => {
  expect(meant(key, code, held)).toBe(chord);
});

test("Alt on a French Mac goes by the letter on the key, not by its place", () => {
  expect(meant("æ", "KeyQ", "Alt", 65)).toBe("Alt+A");
});

test.each([
  ["Mod+Shift+Z", "Ctrl+Shift+Z", "⇧⌘Z"],
  ["Alt+A", "Alt+A", "⌥A"],
  ["Mod++", "Ctrl++", "⌘+"],
  ["Shift+ArrowUp", "Shift+↑", "⇧↑"],
  ["Mod", "Ctrl", "⌘"],
])("%s is shown as %s, and on a Mac as %s", (chord, elsewhere, onMac) => {
  expect([formatChord(chord, false), formatChord(chord, true)]).toEqual([elsewhere, onMac]);
});
