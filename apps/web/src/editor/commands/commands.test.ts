import { expect, test } from "vitest";
import { GROUPS } from "./command.ts";
import { COMMANDS } from "./commands.ts";

const ALL = Object.entries(COMMANDS);

/** The keys that are shared on purpose, with their commands in the order in which they get the chance. */
const SHARED = {
  Backspace: ["stepBack", "deletePoints", "delete"],
  Delete: ["stepBack", "deletePoints", "delete"],
  Enter: ["finish", "confirmChange", "firstPoint"],
  "Mod+Shift+H": ["hide", "show"],
  "Mod+Shift+L": ["lock", "unlock"],
  "Shift+C": ["closeCurve", "openCurve"],
};

test("every command has a label and a group, and the label is its own within the group", () => {
  for (const [id, { label, group }] of ALL) {
    expect(label, id).toMatch(/^[\p{Lu}\d].*[^.\s]$/u);
    expect(GROUPS, id).toContain(group);
  }
  const names = ALL.map(([, { group, label }]) => `${group}: ${label}`);
  expect(names.filter((name, index) => names.indexOf(name) < index)).toEqual([]);
});

test("every key is written the way that a key press is read", () => {
  const CHORD = /^(Mod\+)?(Alt\+)?(Shift\+)?([!-`{-~]|[A-Z]\w+)$/;
  for (const [id, { keys = [] }] of ALL) for (const chord of keys) expect(chord, id).toMatch(CHORD);
});

test("no two commands share a key by accident", () => {
  const owners = {};
  for (const [id, { keys = [] }] of ALL)
    for (const chord of keys) owners[chord] = [...(owners[chord] ?? []), id];
  expect(Object.fromEntries(Object.entries(owners).filter(([, ids]) => ids.length > 1))).toEqual(SHARED);
});

test("of the commands on one key, each but the last can step aside", () => {
  for (const id of Object.values(SHARED).flatMap((ids) => ids.slice(0, -1))) {
    expect(COMMANDS[id].enabled, id).toBeDefined();
  }
});

test("whatever stands on the toolbar has an icon and shows when it is in use", () => {
  for (const [id, { icon, active }] of ALL.filter(([, { shelf }]) => shelf)) {
    expect(icon && active, id).toBeDefined();
  }
});
