import { createCurve, elevate, GeometryError, insertKnot, reverse } from "@tautline/geometry";
import { describe, expect, it } from "vitest";
import * as Y from "yjs";
import * as document from "../index.ts";
import { spline } from "../testing/peers.ts";
import { createRandom } from "../testing/random.ts";
import { editAtRandom, randomGeometry, randomSpec, randomSurface } from "../testing/random-edits.ts";

const { compareDesigns, mergeDesigns } = document;
const designOf = (shapes, units = "mm") => ({ format: "tautline", version: 1, units, shapes });
const shape = (id, more = {}) => ({ id, name: id, style: {}, curves: [spline(6)], ...more });
const only = (...curves) => designOf([shape("a", { curves })]);
const moved = (curve, changes) => ({ ...curve, points: Object.assign([...curve.points], changes) });
const mapped = (curve, map) => ({ ...curve, points: curve.points.map(map) });
const shifted = (curve, dx) => mapped(curve, ([x, y]) => [x + dx, y]);
const turned = (curve) => mapped(curve, ([x, y]) => [100 - y, x]);
const differences = (first, second) => [...compareDesigns(first, second)];
const cable = spline(6, { alpha: 2 });

function merged(base, ours, theirs, choices = {}) {
  const { design, conflicts } = mergeDesigns(only(base), only(ours), only(theirs), choices);
  return { curve: design.shapes[0].curves[0], conflicts: conflicts.map(({ id }) => id) };
}

describe("changes to one curve that both survive", () => {
  const tense = (changes) => ({ ...cable, alpha: Object.assign(Array(9).fill(2), changes) });
  const added = (curve) => ({ ...curve, points: curve.points.toSpliced(2, 0, [15, 30]) });
  const knotted = insertKnot(createCurve(cable), 1.5).spec;
  const drag = (curve) => moved(curve, { [curve.points.length - 1]: [55, 40] });
  it.each([
    ["alpha and a point", { ...cable, alpha: 5 }, drag(cable), drag({ ...cable, alpha: 5 })],
    ["two points", moved(cable, { 1: [9, 9] }), drag(cable), drag(moved(cable, { 1: [9, 9] }))],
    ["two intervals", tense({ 3: 7 }), tense({ 5: -1 }), tense({ 3: 7, 5: -1 })],
    ["a move and a point", shifted(cable, 100), drag(cable), shifted(drag(cable), 100)],
    ["a turn and a point", turned(cable), drag(cable), turned(drag(cable))],
    ["a turn with a point, and a new point", turned(drag(cable)), added(cable), turned(added(drag(cable)))],
    ["a new point and another point", added(cable), drag(cable), added(drag(cable))],
    ["closing and a point", { ...cable, closed: true }, drag(cable), drag({ ...cable, closed: true })],
    ["a new knot and alpha", knotted, { ...cable, alpha: 5 }, { ...knotted, alpha: 5 }],
    ["a new knot and a move", knotted, shifted(cable, 7), shifted(knotted, 7)],
    [
      "a new point and an interval after it",
      added(cable),
      tense({ 5: 9 }),
      { ...added(cable), alpha: [2, 2, 2, 2, 2, 2, 9, 2, 2, 2] },
    ],
  ])("%s", (_, ours, theirs, curve) => {
    // A move is inferred from positions, so what it carries along is right only to rounding.
    const near = mapped(curve, (point) => point.map((value) => expect.closeTo(value, 12)));
    expect(merged(cable, ours, theirs)).toEqual({ curve: near, conflicts: [] });
    expect(merged(cable, theirs, ours)).toEqual({ curve: near, conflicts: [] });
  });
});

describe("conflicts", () => {
  it("a choice takes only what both sides changed", () => {
    const ours = { ...moved(cable, { 0: [1, 1], 2: [2, 2] }), alpha: 3 };
    const theirs = { ...moved(cable, { 2: [3, 3], 4: [4, 4] }), alpha: 4 };
    expect(merged(cable, ours, theirs, { "points:a": "theirs" })).toEqual({
      curve: { ...moved(cable, { 0: [1, 1], 2: [3, 3], 4: [4, 4] }), alpha: 3 },
      conflicts: ["alpha:a", "points:a"],
    });
  });

  it("a point move follows whichever move of the whole shape is chosen", () => {
    const ours = shifted(moved(cable, { 1: [9, 9] }), 100);
    expect(merged(cable, ours, shifted(cable, -50), { "placement:a": "theirs" })).toEqual({
      curve: shifted(moved(cable, { 1: [9, 9] }), -50),
      conflicts: ["placement:a"],
    });
  });

  it.each([elevate, reverse])("a rewritten net and a point move are never blended", (rewrite) => {
    const [ours, theirs] = [rewrite(createCurve(cable)).spec, moved(cable, { 2: [3, 3] })];
    expect(merged(cable, ours, theirs)).toEqual({ curve: ours, conflicts: ["curves:a"] });
    expect(merged(cable, ours, theirs, { "curves:a": "theirs" }).curve).toEqual(theirs);
  });

  it("removing a point stands against a change of its weight", () => {
    const removed = { ...cable, points: cable.points.toSpliced(2, 1) };
    expect(merged(cable, removed, { ...cable, weights: [1, 1, 4, 1, 1, 1] }).conflicts).toEqual(["curves:a"]);
  });

  it("a removal stands against an edit, but not against a conversion of units", () => {
    const [base, edited] = [only(cable), only({ ...cable, alpha: 5 })];
    expect(mergeDesigns(base, designOf([]), edited, { "shape:a": "theirs" })).toEqual({
      design: edited,
      conflicts: [
        { id: "shape:a", shapeId: "a", name: "a", aspect: "shape", ours: "removed", theirs: "alpha 2 → 5" },
      ],
    });
    const inCm = { ...only(mapped(cable, ([x, y]) => [x / 10, y / 10])), units: "cm" };
    expect(mergeDesigns(base, designOf([]), inCm)).toEqual({ design: designOf([], "cm"), conflicts: [] });
    const { design } = mergeDesigns(base, only(moved(cable, { 1: [20, 40] })), inCm);
    expect(design.shapes[0].curves[0].points[1]).toEqual([2, 4]);
  });

  it("restacks merge, unless one shape went to two places", () => {
    const stack = (ids) => designOf([...ids].map((id) => shape(id)));
    const order = (...designs) => {
      const { design, conflicts } = mergeDesigns(...designs.map(stack), { order: "theirs" });
      return [design.shapes.map(({ id }) => id).join(""), conflicts.length];
    };
    expect(order("abcdef", "bcadefx", "abcfdey")).toEqual(["bcafdexy", 0]);
    expect(order("abcdef", "bcdefa", "bcdaef")).toEqual(["bcdaef", 1]);
  });
});

function editedAtRandom(base, random, names) {
  const target = new Y.Doc();
  document.writeDesign(target, base);
  for (let edits = 1 + random.index(5); edits > 0; edits--) {
    const shapeIds = document.readDesign(target).shapes.map(({ id }) => id);
    if (shapeIds.length === 0) break;
    const shapeId = random.pick(shapeIds);
    try {
      editAtRandom(
        document.readShape(target, shapeId),
        { target, random, shapeIds, versions: [base] },
        names,
      );
    } catch (error) {
      if (!(error instanceof document.EditError || error instanceof GeometryError)) throw error;
    }
  }
  return document.readDesign(target);
}

const MOVES = ["transformShapes", "transformShapesInSpace"];
const [curves, surface] = [
  (random) => ({ curves: [randomSpec(random)] }),
  (random) => ({ surface: randomSurface(random) }),
];

it.each([
  ["edits of any kind", 300, randomGeometry, undefined, ["shape", "curves", "surface", "points", "alpha"]],
  ["moves of curves", 100, curves, [...MOVES, "movePoints"], ["placement", "points"]],
  [
    "edits of surfaces",
    150,
    surface,
    [...MOVES, "moveSurfacePoints", "updateSurface", "updateSurface", "replaceSurface"],
    ["surface", "placement", "points", "alpha", "beta"],
  ],
])(
  "keeps the laws of a merge over random %s",
  (_, seeds, geometry, names, expected) => {
    const aspects = new Set();
    for (let seed = 1; seed <= seeds; seed++) {
      const random = createRandom(seed);
      const ids = random.pick(["a", "a", "abc"]);
      const base = designOf([...ids].map((id) => ({ id, name: id, style: {}, ...geometry(random) })));
      const [x, y] = [editedAtRandom(base, random, names), editedAtRandom(base, random, names)];
      for (const [ours, theirs] of [
        [x, base],
        [base, x],
        [x, x],
      ]) {
        const { design, conflicts } = mergeDesigns(base, ours, theirs);
        expect([conflicts, differences(x, design)], `seed ${seed}`).toEqual([[], []]);
      }

      const open = mergeDesigns(base, x, y).conflicts;
      const choices = Object.fromEntries(open.map(({ id }) => [id, random.pick(document.SIDES)]));
      const flipped = Object.fromEntries(
        open.map(({ id }) => [id, choices[id] === "ours" ? "theirs" : "ours"]),
      );
      const [there, back] = [mergeDesigns(base, x, y, choices), mergeDesigns(base, y, x, flipped)];
      const idsOf = (conflicts) => conflicts.map(({ id }) => id).sort();
      expect(idsOf(there.conflicts), `seed ${seed}`).toEqual(idsOf(open));
      expect(idsOf(back.conflicts), `seed ${seed}`).toEqual(idsOf(open));
      expect(differences(there.design, back.design), `seed ${seed}`).toEqual([]);
      expect(document.designSchema.safeParse(there.design).error, `seed ${seed}`).toBeUndefined();

      for (const { id, shapeId, aspect } of open.filter(({ shapeId }) => shapeId !== "")) {
        aspects.add(aspect);
        const other = mergeDesigns(base, x, y, { ...choices, [id]: flipped[id] }).design;
        const rest = ({ shapes }) => shapes.filter((shape) => shape.id !== shapeId);
        expect(rest(other), `seed ${seed}`).toEqual(rest(there.design));
        expect(document.designSchema.safeParse(other).error, `seed ${seed}`).toBeUndefined();
      }
    }
    expect([...aspects]).toEqual(expect.arrayContaining(expected));
  },
  30_000,
);
