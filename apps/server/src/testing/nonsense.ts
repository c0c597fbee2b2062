import * as prng from "lib0/prng";
import * as Y from "yjs";

export function nested(depth: number): unknown {
  return JSON.parse("[".repeat(depth) + "]".repeat(depth));
}

const KEYS = [
  ...[
    "__proto__",
    "constructor",
    "toString",
    "toJSON",
    "length",
    "",
    "\0",
    "\ud800",
    "curves\u00000",
    "x".repeat(500),
  ],
  ...["name", "order", "hidden", "placement", "curves", "0", "1", "style/fill", "style/__proto__", "style/a"],
  ...[
    "form",
    "point/0",
    "point/\0",
    "weight/0",
    "removed/0",
    "alpha",
    "alpha/0",
    "matrix",
    "units",
    "version",
  ],
];

const VALUES: (() => unknown)[] = [
  ...[null, undefined, true, -0, 1e308, -1e9, Number.NaN, Number.POSITIVE_INFINITY].map(
    (value) => () => value,
  ),
  ...["", "a\0b", "\udc00", `${"x".repeat(199)}😀`, "z".repeat(27), "</svg>"].map((value) => () => value),
  () => new Uint8Array(3),
  () => [1n, new Uint8Array(1)],
  () => nested(60),
  () => Array(2_000).fill(1),
  () => [1e308, 0, 0, 1e308, 0, 0],
  () => [[1, 2], [3]],
  () => ({ a: { constructor: null, toString: 1, valueOf: 1, length: 1e9 } }),
  () => [{ constructor: { name: {} }, toString: 1, toJSON: 1 }],
  () => ({ order: "a0", at: [Number.NaN, 1n] }),
  () => ({ order: "\0", at: [1e308, -1e308], under: [1, 0, 0, 1, -1e308, 0] }),
  () => ({ order: "a0", at: [1, 2, 3] }),
  () => ({ id: "a", kind: "ah-spline", degree: -1e15, closed: 1 }),
  () => ({ id: "a", kind: "ah-spline", degree: 2, knots: { length: 1e9 } }),
  () => ({ id: "a", kind: "ah-spline", degree: 2, closed: true }),
  () => ({ id: "a", kind: "constructor" }),
  () => ({ id: "a", kind: { toString: 1 } }),
  () => new Y.Map([["__proto__", new Y.Map()]]),
  () => Y.Array.from([1, new Y.Map()]),
  () => new Y.Text("text"),
  () => new Y.XmlElement("script"),
  () => new Y.XmlText("text"),
  () => new Y.XmlHook("hook"),
  () => new Y.Doc({ autoLoad: true }),
];

function mapsIn(map: Y.Map<unknown>): Y.Map<unknown>[] {
  return [map, ...[...map.values()].flatMap((child) => (child instanceof Y.Map ? mapsIn(child) : []))];
}

/** Writes something senseless, by Yjs's own means, somewhere in the layout. */
export function writeNonsense(doc: Y.Doc, random: prng.PRNG): void {
  const map = prng.oneOf(random, [doc.getMap("meta"), ...mapsIn(doc.getMap("shapes"))]);
  const key = prng.oneOf(random, map.size > 0 && prng.bool(random) ? [...map.keys()] : KEYS);
  map.set(key, prng.oneOf(random, VALUES)());
}

/** A copy with a few bytes changed, added or cut. */
export function corrupt(bytes: Uint8Array, random: prng.PRNG): Uint8Array {
  const copy = [...bytes];
  for (let left = prng.int32(random, 1, 3); left > 0; left--) {
    // Most of the structure is near the start.
    const at = prng.int32(random, 0, prng.bool(random) ? Math.min(24, copy.length) : copy.length);
    const byte = prng.oneOf(random, [
      0,
      1,
      127,
      128,
      255,
      prng.int32(random, 0, 12),
      prng.int32(random, 0, 255),
    ]);
    const [cut, added] = prng.oneOf(random, [
      [1, 1],
      [1, 1],
      [1, 1],
      [0, 1],
      [1, 0],
      [0, 8],
    ]) as [number, number];
    copy.splice(at, cut, ...Array(added).fill(byte));
  }
  return Uint8Array.from(copy);
}
