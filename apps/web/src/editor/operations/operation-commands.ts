import { type CurveKind, elevate, open, refine, reverse } from "@tautline/geometry";
import {
  AlignHorizontalDistributeCenter,
  ArrowLeftRight,
  ChevronsUp,
  ChevronUp,
  Circle,
  CircleDashed,
  CircleMinus,
  CirclePlus,
  Ellipsis,
  Group,
  Link2,
  Scissors,
  Slice,
  Spline,
  Ungroup,
  Unlink2,
  WandSparkles,
} from "lucide-react";
import { type Command, toolCommand } from "../commands/command.ts";
import { KIND_ICONS } from "../curves/kind-icons.ts";
import { KINDS } from "../curves/kinds.ts";
import type { EditorModel, SelectedCurve } from "../model/editor-model.ts";
import { deleteSelectedPoints, toggleCorners } from "../points/point-edits.ts";
import { approximateSelected, isPlainNurbs, SIMPLIFY, TO_NURBS } from "./approximate.ts";
import { changeKind } from "./change-kind.ts";
import { closeCurves, closeSmoothly, joinSelected, openCurves } from "./connect.ts";
import { breakIntoPieces, splitAtIntersections } from "./cut.ts";
import { knottable } from "./insert-knot.ts";
import { isClosed } from "./polygon.ts";
import { proposalOf, propose } from "./proposal.ts";
import { breakApart, combineShapes } from "./regroup.ts";
import { canEdit, checkCount, editableCurves, rewriteSelected, someCurve, someShape } from "./rewrite.ts";
import { withUniformKnots } from "./spline/knots.ts";

/** Each change of shape is measured, which takes a while. */
const MOST_MEASURED = 200;

const ON_CURVES = {
  group: "Curve",
  edits: true,
  enabled: (editor: EditorModel) => someCurve(editor),
} as const;

const ON_POINTS = {
  group: "Points",
  edits: true,
  contextual: true,
  enabled(editor: EditorModel): boolean {
    const point = editor.state.selectedPoints.at(-1);
    return point !== undefined && canEdit(editor, point);
  },
} as const;

function hasOpenCurve(editor: EditorModel): boolean {
  return someCurve(editor, (spec) => !isClosed(spec));
}

export function proposeKind(editor: EditorModel, targets: readonly SelectedCurve[], kind: CurveKind): void {
  checkCount(targets, MOST_MEASURED, "change at once");
  const rewrites = targets
    .filter(({ curve }) => curve.spec.kind !== kind)
    .map((target) => ({ target, spec: changeKind(target.curve, kind) }));
  propose(editor, { title: `Change to ${KINDS[kind].label}`, rewrites });
}

function kindCommand(kind: CurveKind): Command {
  return {
    ...ON_CURVES,
    label: `Change kind to ${KINDS[kind].label}`,
    icon: KIND_ICONS[kind],
    enabled: (editor) => someCurve(editor, (spec) => spec.kind !== kind),
    run: (editor) => proposeKind(editor, editableCurves(editor), kind),
  };
}

export function proposeUniformKnots(editor: EditorModel, targets: readonly SelectedCurve[]): void {
  checkCount(targets, MOST_MEASURED, "change at once");
  const rewrites = targets.flatMap((target) => {
    const { spec } = target.curve;
    return spec.kind === "ah-spline" && spec.knots ? [{ target, spec: withUniformKnots(spec) }] : [];
  });
  propose(editor, { title: "Make knots uniform", rewrites });
}

export const OPERATION_COMMANDS = {
  splitTool: toolCommand("split", { label: "Split", icon: Scissors, keys: ["X"], edits: true, shelf: "cut" }),
  addPointsTool: toolCommand("add-points", {
    label: "Add points",
    icon: CirclePlus,
    keys: ["N"],
    edits: true,
    shelf: "cut",
  }),
  confirmChange: {
    label: "Apply the previewed change",
    group: "Curve",
    keys: ["Enter"],
    edits: true,
    keyOnly: true,
    enabled: ({ state }) => proposalOf(state) !== undefined,
    run: ({ state }) => proposalOf(state)?.confirm(),
  },
  deletePoints: {
    ...ON_POINTS,
    label: "Delete points",
    icon: CircleMinus,
    keys: ["Delete", "Backspace"],
    run: deleteSelectedPoints,
  },
  toggleCorner: {
    ...ON_POINTS,
    label: "Corner or smooth",
    icon: ChevronUp,
    keys: ["C"],
    run: (editor) => toggleCorners(editor, editor.state.selectedPoints),
  },
  closeCurve: {
    ...ON_CURVES,
    label: "Close curve",
    icon: Circle,
    keys: ["Shift+C"],
    contextual: true,
    enabled: hasOpenCurve,
    run: (editor) => closeCurves(editor, openCurves(editor)),
  },
  openCurve: {
    ...ON_CURVES,
    label: "Open curve",
    icon: CircleDashed,
    keys: ["Shift+C"],
    contextual: true,
    enabled: (editor) => someCurve(editor, isClosed),
    run: (editor) => rewriteSelected(editor, (curve) => (isClosed(curve.spec) ? open(curve) : undefined)),
  },
  closeSmoothly: {
    ...ON_CURVES,
    label: "Close smoothly",
    icon: Circle,
    enabled: hasOpenCurve,
    run: (editor) =>
      rewriteSelected(editor, (curve) => (isClosed(curve.spec) ? undefined : closeSmoothly(curve))),
  },
  joinCurves: {
    ...ON_CURVES,
    label: "Join",
    icon: Link2,
    keys: ["Mod+J"],
    contextual: true,
    enabled: hasOpenCurve,
    run: joinSelected,
  },
  splitAtIntersections: {
    ...ON_CURVES,
    label: "Split at intersections",
    icon: Slice,
    run: splitAtIntersections,
  },
  reverseCurve: {
    ...ON_CURVES,
    label: "Reverse",
    icon: ArrowLeftRight,
    run(editor) {
      rewriteSelected(editor, reverse);
      editor.notify("Reversed: the start and the end have changed places.");
    },
  },
  elevateCurve: {
    ...ON_CURVES,
    label: "Elevate degree",
    icon: ChevronsUp,
    keys: ["Shift+E"],
    run: (editor) => rewriteSelected(editor, elevate),
  },
  refineCurve: {
    ...ON_CURVES,
    label: "Refine knots",
    icon: Ellipsis,
    run: (editor) => rewriteSelected(editor, (curve) => refine(knottable(curve))),
  },
  uniformKnots: {
    ...ON_CURVES,
    label: "Make knots uniform",
    icon: AlignHorizontalDistributeCenter,
    enabled: (editor) => someCurve(editor, (spec) => spec.kind === "ah-spline" && spec.knots !== undefined),
    run: (editor) => proposeUniformKnots(editor, editableCurves(editor)),
  },
  breakIntoPieces: {
    ...ON_CURVES,
    label: "Break into Bézier pieces",
    icon: Unlink2,
    enabled: (editor) => someCurve(editor, ({ kind }) => kind === "ah-spline"),
    run: breakIntoPieces,
  },
  simplifyCurve: {
    ...ON_CURVES,
    label: "Simplify",
    icon: WandSparkles,
    contextual: true,
    run: (editor) => approximateSelected(editor, SIMPLIFY),
  },
  convertToNurbs: {
    ...ON_CURVES,
    label: TO_NURBS.title,
    icon: Spline,
    enabled: (editor) => someCurve(editor, (spec) => !isPlainNurbs(spec)),
    run: (editor) => approximateSelected(editor, TO_NURBS),
  },
  combineShapes: {
    ...ON_CURVES,
    label: "Combine into one shape",
    icon: Group,
    contextual: true,
    enabled: (editor) => editor.state.selection.length > 1 && someCurve(editor),
    run: combineShapes,
  },
  breakApart: {
    ...ON_CURVES,
    label: "Break apart",
    icon: Ungroup,
    contextual: true,
    enabled: (editor) => someShape(editor, ({ curves }) => curves.length > 1),
    run: breakApart,
  },
  toSpline: kindCommand("ah-spline"),
  toBezier: kindCommand("ah-bezier"),
  toHyperbolicBezier: kindCommand("hyperbolic-bezier"),
  toQuasiBezier: kindCommand("quasi-bezier"),
} satisfies Record<string, Command>;
