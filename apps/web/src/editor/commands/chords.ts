type KeyPress = Pick<
  KeyboardEvent,
  "key" | "code" | "keyCode" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey"
>;

/** What these keys say on a US keyboard. */
const SIGN_AT: Readonly<Record<string, string>> = {
  Backslash: "\\",
  BracketLeft: "[",
  BracketRight: "]",
  Comma: ",",
  Equal: "=",
  Minus: "-",
  Period: ".",
  Slash: "/",
};

/** The Latin name of a key that typed something else. Only `keyCode` follows the layout with Alt held. */
function nameByPlace({ code, keyCode }: KeyPress): string | undefined {
  if (keyCode >= 65 && keyCode <= 90) return String.fromCharCode(keyCode);
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? SIGN_AT[code];
}

/** The chords that a key press may mean, such as "Mod+Shift+Z", the likeliest first. */
export function chordsOf(press: KeyPress): string[] {
  const { key, code, ctrlKey, metaKey, altKey, shiftKey } = press;
  const held = { Mod: ctrlKey || metaKey, Alt: altKey, Shift: shiftKey };
  const chord = (name: string, modifiers: typeof held = held): string =>
    [...Object.entries(modifiers).flatMap(([modifier, down]) => (down ? modifier : [])), name].join("+");

  if (/^[a-z]$/i.test(key)) return [chord(key.toUpperCase())];
  if (key === " " || (key.length > 1 && key !== "Dead")) return [chord(key)];

  const place = nameByPlace(press);
  const byPlace = place === undefined ? [] : [chord(place)];
  // Another script, a dead key, or Alt on a Mac.
  if (!/^[!-~]$/.test(key)) return byPlace;

  // The layout may need Shift, Alt or AltGr (which Windows reports as Ctrl+Alt) to type this sign at all.
  const bySign = [chord(key), chord(key, { ...held, Shift: false })];
  if (altKey && key !== place) bySign.push(chord(key, { Mod: metaKey, Alt: false, Shift: false }));

  const onDigit = code.startsWith("Digit");
  if (onDigit && shiftKey) return [...new Set([...byPlace, ...bySign])];
  return [...new Set(onDigit || shiftKey || altKey ? [...bySign, ...byPlace] : bySign)];
}

const NAMES: Readonly<Record<string, string>> = {
  Mod: "Ctrl",
  ArrowLeft: "←",
  ArrowRight: "→",
  ArrowUp: "↑",
  ArrowDown: "↓",
  Escape: "Esc",
  PageUp: "Page Up",
  PageDown: "Page Down",
  ContextMenu: "Menu",
  "-": "−",
};

const MAC_NAMES: Readonly<Record<string, string>> = {
  ...NAMES,
  Mod: "⌘",
  Alt: "⌥",
  Shift: "⇧",
  Enter: "↩",
  Backspace: "⌫",
  Delete: "⌦",
};

export function isMac(): boolean {
  return /Mac|iPad|iPhone/.test(navigator.userAgent);
}

/** One name for each key of the chord, as the keyboard has them. A Mac puts ⌘ last of the modifiers. */
export function keycapsOf(chord: string, mac: boolean = isMac()): string[] {
  const keys = chord.split(/\+(?=.)/);
  if (mac && keys[0] === "Mod") keys.splice(-1, 0, ...keys.splice(0, 1));
  return keys.map((key) => (mac ? MAC_NAMES : NAMES)[key] ?? key);
}

export function formatChord(chord: string, mac: boolean = isMac()): string {
  return keycapsOf(chord, mac).join(mac ? "" : "+");
}
