import { Draft, type ShapeView, transformShapesInSpace } from "@tautline/document";
import type { Point3 } from "@tautline/geometry";
import type { EditorModel } from "../../editor/model/editor-model.ts";
import { defineSlice, type Slice } from "../../editor/model/slice.ts";
import { attempt } from "../../editor/parameters/adjusting.ts";
import type { ToolState } from "../../editor/tools/tool-state.ts";
import { netSelection } from "../state.ts";
import { type Chosen, chosenPoints, isEditable } from "./choosing.ts";
import { type Extent, extentOf, type Net, netsOf, withCoincident } from "./net.ts";

type MapRow = [x: number, y: number, z: number, shift: number];
export type SpaceMap = [MapRow, MapRow, MapRow];

export type GizmoMode = "translate" | "rotate" | "scale";

export const gizmoMode: Slice<GizmoMode> = defineSlice<GizmoMode>("translate");

/** What the gizmo and the arrow keys move: the chosen control points, or else the selected shapes. */
export interface Subject extends Extent {
  /** Maps it from where it was when it was taken. */
  transform(draft: Draft, map: SpaceMap): void;
  isStillThere(): boolean;
}

export function shiftBy([x, y, z]: Point3): SpaceMap {
  return [
    [1, 0, 0, x],
    [0, 1, 0, y],
    [0, 0, 1, z],
  ];
}

function mapPoint(map: SpaceMap, [x, y, z]: Point3): Point3 {
  return map.map(([a, b, c, shift]) => a * x + b * y + c * z + shift) as Point3;
}

/** The same points stay chosen, even if the move replaces the net. */
function moveChosen(editor: EditorModel, draft: Draft, net: Net, positions: Map<number, Point3>): void {
  const netId = net.move(draft, positions);
  const selection = netSelection.read(editor.state);
  if (selection && selection.netId !== netId) netSelection.write(editor, { ...selection, netId });
}

function ofPoints(editor: EditorModel, { net, indices }: Chosen): Subject {
  let moved: number[] | undefined;
  return {
    ...extentOf(indices.map((index) => net.points[index] as Point3)),
    transform(draft, map) {
      moved ??= withCoincident(net, indices);
      moveChosen(
        editor,
        draft,
        net,
        new Map(moved.map((index) => [index, mapPoint(map, net.points[index] as Point3)])),
      );
    },
    isStillThere() {
      // A curve keeps its id when a point is added, but its indices shift.
      const holdsNet = (shape: ShapeView | undefined): boolean =>
        isEditable(editor, shape) &&
        netsOf(shape).some(({ id, points }) => id === net.id && points.length === net.points.length);
      // What is shown may differ only by this drag's own preview.
      return holdsNet(editor.design.shape(net.shapeId)) || holdsNet(new Draft(editor.doc).shape(net.shapeId));
    },
  };
}

const extents = new WeakMap<ShapeView, Extent>();

function extentOfShapes(shapes: readonly ShapeView[]): Extent {
  return extentOf(
    shapes.flatMap((shape) => {
      const extent = extents.get(shape) ?? extentOf(netsOf(shape).flatMap(({ points }) => points));
      extents.set(shape, extent);
      return extent.corners;
    }),
  );
}

export function subjectOf(editor: EditorModel): Subject | undefined {
  const shapes = editor.selectedShapes.filter((shape) => isEditable(editor, shape) && !shape.unreadable);
  if (shapes.length === 0) return undefined;
  const chosen = chosenPoints(editor);
  if (chosen) return ofPoints(editor, chosen);
  const ids = shapes.map(({ id }) => id);
  return {
    ...extentOfShapes(shapes),
    transform: (draft, map) => transformShapesInSpace(draft, ids, map),
    isStillThere: () => ids.every((id) => isEditable(editor, editor.design.shape(id))),
  };
}

/** A drag in 3D. The pointer's part is the stage's, which hands it each frame. */
export interface Drag<Frame> extends ToolState {
  frame(frame: Frame): void;
}

export function startMoving(editor: EditorModel, subject: Subject): Drag<SpaceMap> {
  const drag: Drag<SpaceMap> = {
    cursor: "grabbing",
    frame(map) {
      if (editor.state.toolState !== drag) return;
      attempt(editor, () => editor.preview((draft) => subject.transform(draft, map)));
    },
    finish: () => editor.commit(),
    cancel: () => editor.rest(),
    designChanged() {
      if (!subject.isStillThere()) editor.rest();
    },
  };
  editor.enter(drag);
  return drag;
}

/** A step is the power of ten nearest a hundredth of the selected shapes' size. */
export function nudgeInSpace(editor: EditorModel, steps: Point3): void {
  const subject = subjectOf(editor);
  if (!subject) return;
  const { size } = extentOfShapes(editor.selectedShapes.filter(({ unreadable }) => !unreadable));
  const step = Number(`1e${Math.round(Math.log10(size || 100)) - 2}`);
  editor.apply((draft) => subject.transform(draft, shiftBy(steps.map((count) => count * step) as Point3)));
}

/** Puts the middle of the chosen points at `value` along one axis; a single point lands on it exactly. */
export function placeChosen(
  editor: EditorModel,
  { net, indices }: Chosen,
  axis: 0 | 1 | 2,
  value: number,
): void {
  const { centre } = extentOf(indices.map((index) => net.points[index] as Point3));
  const positions = withCoincident(net, indices).map((index): [number, Point3] => {
    const point = net.points[index] as Point3;
    return [index, point.with(axis, value + (point[axis] - centre[axis])) as Point3];
  });
  editor.apply((draft) => moveChosen(editor, draft, net, new Map(positions)));
}
