import {
  createSurface,
  insertSurfaceKnot,
  refineLocally,
  reverseSurface,
  surfaceNet,
  toTSpline,
  withNet,
} from "@tautline/geometry";
import { describe, expect, it } from "vitest";
import * as Y from "yjs";
import * as document from "./index.ts";
import { createPeer, exchange, spline } from "./testing/peers.ts";
import { sheet } from "./testing/surfaces.ts";

const { addShape, moveSurfacePoints, readDesign, readShape, transformShapesInSpace, updateSurface } =
  document;
const roof = sheet(5, 4, { alpha: 2 });
const rows = (...numbers) => [0, 4, 8].map((at) => numbers.slice(at, at + 4));
const QUARTER_TURN = rows(0, 0, 1, 0, 0, 1, 0, 0, -1, 0, 0, 5);
const mapped = (spec, map) => withNet(spec, { points: surfaceNet(spec).points.map(map) });
const turned = (spec) => mapped(spec, ([x, y, z]) => [z, y, 5 - x]);
const moved = (spec, changes) => mapped(spec, (point, index) => changes[index] ?? point);
const tense = (spec, direction, alpha) => ({ ...spec, [direction]: { ...spec[direction], alpha } });
const near = (spec) => ({
  ...spec,
  points: spec.points.map((row) => row.map((point) => point.map((value) => expect.closeTo(value, 11)))),
});
const only = (surface) => ({
  ...document.emptyDesign(),
  shapes: [{ id: "a", name: "Roof", style: {}, surface }],
});
const surfaceOf = ({ doc }) => readDesign(doc).shapes[0].surface;

function sharing(surface) {
  const [server, a, b] = [99, 1, 2].map(createPeer);
  document.writeDesign(server.doc, only(surface));
  exchange(server, a, b);
  return { a, b, ref: { shapeId: "a", surfaceId: readShape(a.doc, "a").surface.id } };
}

describe("in the document", () => {
  it("reads back as it was written, and never beside curves", () => {
    const weighted = withNet(roof, { weights: Array(20).fill(1) });
    expect(readDesign(sharing(weighted).a.doc)).toStrictEqual(only(weighted));
    expect(() => addShape(new Y.Doc(), { surface: roof, curves: [spline(4)] })).toThrow("not both");
    expect(() => addShape(new Y.Doc(), { surface: sheet(201, 200) })).toThrow(/40,?000/);
  });

  it("keeps two people's changes to one net, and each undoes only their own", () => {
    const { a, b, ref } = sharing(roof);
    updateSurface(a.doc, ref, (spec) => tense(spec, "u", 5));
    transformShapesInSpace(a.doc, ["a"], QUARTER_TURN);
    updateSurface(b.doc, ref, (spec) => tense(spec, "v", -1));
    moveSurfacePoints(b.doc, ref, new Map([[6, [1, 2, 3]]]));
    exchange(a, b);
    const theirs = moved(tense(roof, "v", -1), { 6: [1, 2, 3] });
    expect(surfaceOf(b)).toEqual(near(turned(tense(theirs, "u", 5))));
    expect([a.history.undo(), a.history.undo()]).toEqual(["done", "done"]);
    expect(surfaceOf(a)).toEqual(theirs);
  });

  it("voids a drag that was meant for a net that has since been replaced", () => {
    const { a, b, ref } = sharing(roof);
    const draft = new document.Draft(a.doc);
    moveSurfacePoints(draft, ref, new Map([[19, [0, 0, 99]]]));
    document.replaceSurface(b.doc, ref, sheet(4, 4));
    exchange(a, b);
    draft.commit();
    expect(surfaceOf(a)).toEqual(sheet(4, 4));
    expect(() => moveSurfacePoints(a.doc, ref, new Map())).toThrow("may have been replaced");
  });

  it("writes one small value for a drag, a move or a restore of a 50 × 50 net", () => {
    const large = sheet(50, 50);
    const { a, ref } = sharing(large);
    for (const change of [
      (draft) => moveSurfacePoints(draft, ref, new Map([[1275, [1, 2, 3]]])),
      (draft) => transformShapesInSpace(draft, ["a"], QUARTER_TURN),
      (draft) => document.writeDesign(draft, only(moved(large, { 7: [1, 2, 3] }))),
    ]) {
      const draft = new document.Draft(a.doc);
      change(draft);
      expect(draft.writes).toHaveLength(1);
      expect(JSON.stringify(draft.writes).length).toBeLessThan(120);
    }
    expect(() => moveSurfacePoints(a.doc, ref, new Map([[2500, [0, 0, 0]]]))).toThrow(
      "no control point 2500",
    );
    expect(() => moveSurfacePoints(a.doc, ref, new Map([[0, [0, 0, Number.NaN]]]))).toThrow("coordinates");
  });

  it("flags a damaged net as unreadable", () => {
    for (const key of ["form", "point/3", "weight/3", "alpha/u", "matrix/v"]) {
      for (const value of ["x", [[]], { id: "x", count: 1e9 }]) {
        const { doc } = sharing(roof).a;
        doc.getMap("shapes").get("a").get("surface").set(key, value);
        expect(readShape(doc, "a").unreadable, `${key} ${JSON.stringify(value)}`).toBeTypeOf("string");
      }
    }
  });

  it("gives a flat curve a z only if it leaves the plane", () => {
    const doc = new Y.Doc();
    const id = addShape(doc, { curves: [spline(4)] });
    const second = () => readDesign(doc).shapes[0].curves[0].points[1];
    transformShapesInSpace(doc, [id], rows(-2, 0, 0, 0, 0, 2, 0, 0, Math.sin(Math.PI), 0, -2, 0));
    expect(second()).toEqual([-20, 20]);
    transformShapesInSpace(doc, [id], QUARTER_TURN);
    expect(second()).toEqual([0, 20, 25]);
  });

  it("converts z with the units", () => {
    const { doc } = sharing(roof).a;
    const helix = { ...spline(4), points: roof.points[3] };
    addShape(doc, { curves: [helix] });
    const before = readDesign(doc);
    document.setUnits(doc, "cm", { keepSize: true });
    const [{ surface }, { curves }] = readDesign(doc).shapes;
    const inCm = near(mapped(roof, (point) => point.map((value) => value / 10)));
    expect(surface).toEqual(inCm);
    expect(curves[0].points).toEqual(inCm.points[3]);
    expect([...document.compareDesigns(before, readDesign(doc))].map(({ name }) => name)).toEqual(["Units"]);
  });
});

const knotted = insertSurfaceKnot(createSurface(roof), "v", 0.5).spec;
const reversed = reverseSurface(createSurface(roof), "v").spec;

describe("compared", () => {
  const tSpline = toTSpline(createSurface(roof));
  it.each(
    [
      [
        tense(tense(moved(roof, { 5: [9, 9, 9] }), "u", 5), "v", 1),
        /^alpha 2 → 5, beta 0 → 1, 1 point moved, largest/,
      ],
      [moved(roof, { 0: [-3, -4, 0] }), /^1 point moved, largest deviation 5 mm$/],
      [mapped(roof, ([x, y, z]) => [x + 3, y, z + 4]), /^moved by 5 mm$/],
      [turned(roof), /^rotated by 90°$/],
      [mapped(roof, ([x, y, z]) => [x, y, -z]), /^mirrored$/],
      [mapped(roof, ([x, y, z]) => [2 * x, y, z]), /^stretched$/],
      [knotted, /^knots changed in v, 5 points added, no deviation$/],
      [
        refineLocally(tSpline, 0.4, 0.5, "u").spec,
        /^T-mesh changed, \d+ points? added, no deviation$/,
        tSpline.spec,
      ],
      [sheet(20, 20, { alpha: 9 }), /^alpha 0 → 9, largest deviation about \d/, sheet(20, 20)],
      [reversed, /reversed in v, no deviation$/],
      [
        moved(sheet(20, 20), { 0: [-3, -4, 0] }),
        /^1 point moved, largest deviation about 5 mm$/,
        sheet(20, 20),
      ],
    ].map(([after, summary, before = roof]) => ({ after, summary, before })),
  )("$summary", ({ before, after, summary }) => {
    expect([...document.compareDesigns(only(before), only(after))][0].summary).toMatch(summary);
  });
});

describe("merged", () => {
  const merged = (ours, theirs, choices) => {
    const { design, conflicts } = document.mergeDesigns(only(roof), only(ours), only(theirs), choices);
    return [design.shapes[0].surface, conflicts.map(({ id }) => id)];
  };
  const drag = (spec) => moved(spec, { 6: [1, 2, 3] });

  it.each([
    ["alpha and beta", tense(roof, "u", 5), tense(roof, "v", 1), tense(tense(roof, "u", 5), "v", 1)],
    ["two points", moved(roof, { 2: [7, 7, 7] }), drag(roof), drag(moved(roof, { 2: [7, 7, 7] }))],
    ["a turn and a point", turned(roof), drag(roof), turned(drag(roof))],
    ["a new knot and alpha", knotted, tense(roof, "u", 5), tense(knotted, "u", 5)],
    ["a new knot and a turn", knotted, turned(roof), turned(knotted)],
  ])("%s both survive", (_, ours, theirs, both) => {
    expect(merged(ours, theirs)).toEqual([near(both), []]);
    expect(merged(theirs, ours)).toEqual([near(both), []]);
  });

  it("a choice takes only what both changed, and a rewritten net is never blended", () => {
    const [ours, theirs] = [tense(drag(roof), "v", 1), tense(moved(roof, { 6: [4, 4, 4] }), "v", 2)];
    expect(merged(ours, theirs, { "beta:a": "theirs" })).toEqual([
      tense(ours, "v", 2),
      ["beta:a", "points:a"],
    ]);
    for (const rewritten of [knotted, reversed])
      expect(merged(rewritten, drag(roof))).toEqual([rewritten, ["surface:a"]]);
  });
});
