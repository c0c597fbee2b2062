import { addShape, replaceSurface, type Style } from "@tautline/document";
import {
  type Direction,
  elevateSurface,
  insertSurfaceKnot,
  isoCurve,
  type Point3,
  refineLocally,
  type Surface,
  splitSurface,
  toTSpline,
  tSplineToTensor,
} from "@tautline/geometry";
import type { EditorModel } from "../../editor/model/editor-model.ts";
import type { Hit } from "../view/stage.ts";
import { choose, isEditable, type SelectedSurface, shownNets, surfaceOf } from "./choosing.ts";

/** Leaves room for a suffix within the limit on a name. */
const STEM = 100;

function replace(editor: EditorModel, target: SelectedSurface, { spec }: Surface): void {
  editor.apply((draft) => replaceSurface(draft, target, spec));
}

function namedAfter(
  editor: EditorModel,
  { shapeId }: SelectedSurface,
  suffix: string,
): { name: string; style?: Style } {
  const { name = "Surface", style } = editor.design.shape(shapeId) ?? {};
  return { name: `${[...name].slice(0, STEM).join("")} ${suffix}`, style };
}

/** The middle of the longest interval, so that a knot inserted again and again spreads evenly. */
export function roomiest({ breaks }: Surface, direction: Direction): number {
  const lines = breaks[direction];
  const middle = ((lines[0] as number) + (lines.at(-1) as number)) / 2;
  const intervals = lines.slice(1).map((to, index) => {
    const from = lines[index] as number;
    return { at: (from + to) / 2, length: Number((to - from).toPrecision(9)) };
  });
  intervals.sort((a, b) => b.length - a.length || Math.abs(a.at - middle) - Math.abs(b.at - middle));
  return intervals[0]?.at ?? middle;
}

export function insertKnotAt(
  editor: EditorModel,
  target: SelectedSurface,
  direction: Direction,
  at: number,
): void {
  replace(editor, target, insertSurfaceKnot(target.surface, direction, at));
}

export function elevateAlong(editor: EditorModel, target: SelectedSurface, direction: Direction): void {
  replace(editor, target, elevateSurface(target.surface, direction));
}

export function splitAt(
  editor: EditorModel,
  target: SelectedSurface,
  direction: Direction,
  at: number,
): void {
  const [first, second] = splitSurface(target.surface, direction, at);
  let id = "";
  editor.apply((draft) => {
    replaceSurface(draft, target, first.spec);
    id = addShape(draft, { ...namedAfter(editor, target, "part"), surface: second.spec });
  });
  editor.select([id]);
}

/** Adds the curve on which the parameter `fixed` is `at`, as a shape of its own. */
export function extractAt(editor: EditorModel, target: SelectedSurface, fixed: Direction, at: number): void {
  const { spec } = isoCurve(target.surface, fixed === "u" ? "v" : "u", at);
  let id = "";
  editor.apply((draft) => {
    id = addShape(draft, { name: namedAfter(editor, target, "iso-curve").name, curves: [spec] });
  });
  editor.select([id]);
}

export function makeTensor(editor: EditorModel, target: SelectedSurface): void {
  replace(editor, target, tSplineToTensor(target.surface));
}

/** Adds a control point where the surface was clicked, without moving the surface, and chooses it. */
export function refineAt(editor: EditorModel, { shapeId, u, v, point }: Hit): void {
  const shape = editor.design.shape(shapeId);
  const target = surfaceOf(shape);
  if (!target || v === undefined) editor.notify("Only a surface can be refined locally.");
  else if (!isEditable(editor, shape)) editor.notify("That surface is locked.");
  else {
    const before = target.surface.spec.kind === "tensor" ? toTSpline(target.surface) : target.surface;
    replace(editor, target, refineLocally(before, u, v));
    editor.select([shapeId]);
    const [net] = shownNets(editor);
    if (!net) return;
    const gap = (index: number): number =>
      Math.hypot(...(net.points[index] as Point3).map((value, axis) => value - (point[axis] as number)));
    const added = [...net.points.keys()].slice(before.spec.points.length);
    choose(editor, net, added.sort((a, b) => gap(a) - gap(b)).slice(0, 1));
  }
}
