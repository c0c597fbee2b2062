import type { ShapeView, SurfaceRef } from "@tautline/document";
import type { Direction, Point3, Surface } from "@tautline/geometry";
import { distance, type Vec } from "../../editor/model/box.ts";
import type { EditorModel } from "../../editor/model/editor-model.ts";
import { netSelection } from "../state.ts";
import { type Net, netsOf } from "./net.ts";

export interface NetPoint {
  readonly net: Net;
  readonly index: number;
}

export interface Chosen {
  readonly net: Net;
  readonly indices: readonly number[];
}

export interface SelectedSurface extends SurfaceRef {
  readonly surface: Surface;
}

export function isEditable({ state }: EditorModel, shape: ShapeView | undefined): shape is ShapeView {
  return shape !== undefined && !state.readOnly && !shape.locked && !shape.hidden;
}

export function surfaceOf(shape: ShapeView | undefined): SelectedSurface | undefined {
  return shape?.surface && { shapeId: shape.id, surfaceId: shape.surface.id, surface: shape.surface.surface };
}

/** The one selected surface, if this person may change it. */
export function editableSurface(editor: EditorModel): SelectedSurface | undefined {
  return isEditable(editor, editor.onlyShape) ? surfaceOf(editor.onlyShape) : undefined;
}

/** False once it has been deleted, replaced, locked or hidden. */
export function stillEditable(editor: EditorModel, { shapeId, surfaceId }: SurfaceRef): boolean {
  const shape = editor.design.shape(shapeId);
  return isEditable(editor, shape) && shape.surface?.id === surfaceId;
}

/** Control points show while one shape is selected. */
export function shownNets({ onlyShape }: EditorModel): readonly Net[] {
  return onlyShape && !onlyShape.hidden ? netsOf(onlyShape) : [];
}

export function chosenPoints(editor: EditorModel): Chosen | undefined {
  const selection = netSelection.read(editor.state);
  if (!selection || selection.shapeId !== editor.onlyShape?.id) return undefined;
  const net = shownNets(editor).find(({ id }) => id === selection.netId);
  const indices = selection.indices.filter((index) => net?.points[index]);
  return net && indices.length > 0 ? { net, indices } : undefined;
}

export function choose(editor: EditorModel, net: Net, indices: readonly number[], row?: Direction): void {
  netSelection.write(editor, { shapeId: net.shapeId, netId: net.id, indices, row });
}

function chosenOn(editor: EditorModel, net: Net): readonly number[] {
  const chosen = chosenPoints(editor);
  return chosen?.net.id === net.id ? chosen.indices : [];
}

export function isChosen(editor: EditorModel, { net, index }: NetPoint): boolean {
  return chosenOn(editor, net).includes(index);
}

export function togglePoint(editor: EditorModel, { net, index }: NetPoint): void {
  const others = chosenOn(editor, net).filter((other) => other !== index);
  choose(editor, net, isChosen(editor, { net, index }) ? others : [...others, index]);
}

/** The point itself stays the last chosen, so that the other row through it can be taken next. */
export function chooseRow(
  editor: EditorModel,
  { net, index }: NetPoint,
  along: Direction,
  add = false,
): void {
  const row = new Set([...(add ? chosenOn(editor, net) : []), ...net.row(index, along)]);
  row.delete(index);
  choose(editor, net, [...row, index], add ? undefined : along);
}

/** Goes on to the next point or the one before, through all of the shape's nets. A row steps to the next row. */
export function stepNetPoint(editor: EditorModel, by: 1 | -1): void {
  const nets = shownNets(editor);
  const chosen = chosenPoints(editor);
  const last = chosen?.indices.at(-1) ?? 0;
  const row = netSelection.read(editor.state)?.row;
  if (chosen && row && editor.onlyShape?.surface) {
    const across = chosen.net.row(last, row === "u" ? "v" : "u");
    const index = across.at((across.indexOf(last) + by) % across.length) as number;
    chooseRow(editor, { net: chosen.net, index }, row);
  } else if (chosen?.net.points[last + by]) choose(editor, chosen.net, [last + by]);
  else {
    const net = nets.at(chosen ? (nets.indexOf(chosen.net) + by) % nets.length : Math.min(0, by));
    if (net) choose(editor, net, [by > 0 ? 0 : net.points.length - 1]);
  }
}

/** Where a point is on the screen and how far from the eye, unless it is out of sight. */
export type Projection = (point: Point3) => { screen: Vec; depth: number } | undefined;

/** In pixels. Points as close together as this cover each other, and the one in front is meant. */
const OVERLAP = 2;

export function pointAt(
  editor: EditorModel,
  at: Vec,
  reach: number,
  project: Projection,
): NetPoint | undefined {
  const near: (NetPoint & { gap: number; depth: number })[] = [];
  for (const net of shownNets(editor)) {
    for (const [index, point] of net.points.entries()) {
      const seen = project(point);
      const gap = seen ? distance(seen.screen, at) : Infinity;
      if (seen && gap <= reach) near.push({ net, index, gap, depth: seen.depth });
    }
  }
  const least = near.reduce((gap, one) => Math.min(gap, one.gap), Infinity);
  return near.filter(({ gap }) => gap <= least + OVERLAP).sort((a, b) => a.depth - b.depth)[0];
}
