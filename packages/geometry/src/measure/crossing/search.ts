import type { Curve } from "../../curve/curve.ts";
import { GeometryError } from "../../error.ts";
import { type BoxTree, boxesMeet, longestSide } from "../box-tree.ts";
import type { Piece } from "../piece.ts";
import { type Spans, spansOf } from "../spans.ts";
import { type Arc, arcsOf } from "./arcs.ts";
import { type Touch, touchesOf } from "./touches.ts";

/** A curve that retraces itself thousands of times would otherwise fill the memory. */
const MOST_RUNS = 200_000;

/** Every run of touches between arcs of two curves, or, without `b`, between an arc of `a` and a later one. */
export function findRuns(a: Curve, b: Curve | undefined, tolerance: number): Touch[][] {
  const [spansA, spansB] = [spansOf(a), spansOf(b ?? a)];
  const steps = spansA.basis.width + spansB.basis.width;
  const known = new WeakMap<readonly Piece[], Arc[]>();
  const arcsAt = (spans: Spans, index: number): Arc[] => {
    const pieces = spans.pieces(index);
    const arcs = known.get(pieces) ?? arcsOf(pieces, spansA.tree.min, tolerance);
    known.set(pieces, arcs);
    return arcs;
  };
  const runs: Touch[][] = [];
  const compare = (first: number, second: number): void => {
    const others = arcsAt(spansB, second);
    for (const [i, arc] of arcsAt(spansA, first).entries()) {
      for (let j = !b && first === second ? i + 1 : 0; j < others.length; j++) {
        if (boxesMeet(arc, others[j], tolerance)) runs.push(...touchesOf(arc, others[j], tolerance, steps));
      }
    }
    if (runs.length > MOST_RUNS) {
      throw new GeometryError(
        b ? "b" : "curve",
        `must meet ${b ? "a" : "itself"} in at most ${MOST_RUNS} places`,
      );
    }
  };
  // Spans that have collapsed to one point count as one.
  const halvesOf = (tree: BoxTree): BoxTree["halves"] => (longestSide(tree) > 0 ? tree.halves : undefined);
  const visit = (p: BoxTree, q: BoxTree): void => {
    if (!boxesMeet(p, q, tolerance)) return;
    const [ofP, ofQ] = [halvesOf(p), halvesOf(q)];
    if (!b && p === q && ofP) {
      visit(ofP[0], ofP[0]);
      visit(ofP[0], ofP[1]);
      visit(ofP[1], ofP[1]);
    } else if (ofP && (!ofQ || longestSide(p) >= longestSide(q))) {
      for (const half of ofP) visit(half, q);
    } else if (ofQ) {
      for (const half of ofQ) visit(p, half);
    } else {
      compare(p.first, q.first);
    }
  };
  visit(spansA.tree, spansB.tree);
  return runs;
}
