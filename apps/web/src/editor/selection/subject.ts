import {
  type CurveView,
  type Draft,
  movePoints,
  type Placement,
  type PointRef,
  type ShapeView,
  transformShapesInSpace,
} from "@tautline/document";
import { bounds, type Point } from "@tautline/geometry";
import { type Box, boxAround } from "../model/box.ts";
import type { EditorModel, EditorState } from "../model/editor-model.ts";
import { controlPointsOf } from "../model/outline.ts";
import { type PickedPoint, pointsOf } from "../model/picking.ts";
import { tightBox } from "../model/wires.ts";
import type { Ignored } from "../snapping/targets.ts";
import { isAmong, pointsAmong } from "./membership.ts";
import { placed, withDepth } from "./placements.ts";

/** What a transform acts on, as it was when the transform began: some shapes, or some control points. */
export interface Subject extends Ignored {
  readonly kind: "shapes" | "points";
  /** One for each shape or point. */
  readonly count: number;
  box(): Box;
  partBoxes(): Box[];
  controlPoints(): Point[];
  /** False once a teammate has deleted, replaced or locked all of it. */
  exists(): boolean;
  /** Gives each part, by its index, a map. Parts that have gone are left out. */
  transform(draft: Draft, mapOf: (index: number) => Placement): void;
}

/** With more shapes selected, control points would be a fog, so they are neither shown nor picked. */
const MOST_SHAPES_WITH_POINTS = 64;

const shapeBounds = new WeakMap<ShapeView, Box>();

export function isEditable(shape: ShapeView | undefined): shape is ShapeView {
  return shape !== undefined && !shape.locked && !shape.hidden && shape.unreadable === undefined;
}

export function editableShapes(editor: EditorModel): ShapeView[] {
  return editor.selectedShapes.filter(isEditable);
}

export function shapesWithPoints(editor: EditorModel): ShapeView[] {
  return editor.state.selection.length > MOST_SHAPES_WITH_POINTS ? [] : editableShapes(editor);
}

/** The box of the curves or the surface themselves, which is what a designer measures. */
function boundsOf(shape: ShapeView): Box {
  const corners = ({ curve }: CurveView): Point[] => {
    const { min, max } = bounds(curve);
    return [min, max];
  };
  const box =
    shapeBounds.get(shape) ??
    (shape.surface ? tightBox(shape.surface.surface) : boxAround(shape.curves.flatMap(corners)));
  shapeBounds.set(shape, box);
  return box;
}

function once<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= compute();
    return value;
  };
}

export function shapesSubject(editor: EditorModel, shapes: readonly ShapeView[]): Subject {
  const ids = shapes.map(({ id }) => id);
  const present = (id: string): boolean => isEditable(editor.design.shape(id));
  const corners = ({ minX, minY, maxX, maxY }: Box): Point[] => [
    [minX, minY],
    [maxX, maxY],
  ];
  return {
    kind: "shapes",
    count: ids.length,
    ignoreShapes: ids,
    box: once(() => boxAround(shapes.map(boundsOf).flatMap(corners))),
    partBoxes: () => shapes.map(boundsOf),
    controlPoints: () => shapes.flatMap(controlPointsOf),
    exists: () => ids.some(present),
    transform(draft, mapOf) {
      for (const [index, id] of ids.entries())
        if (present(id)) transformShapesInSpace(draft, [id], withDepth(mapOf(index)));
    },
  };
}

function locate(editor: EditorModel, refs: readonly PointRef[]): PickedPoint[] {
  return [...pointsAmong(refs).keys()]
    .map((id) => editor.design.shape(id))
    .filter(isEditable)
    .flatMap(pointsOf)
    .filter((point) => isAmong(refs, point));
}

export function pointsSubject(editor: EditorModel, refs: readonly PointRef[]): Subject {
  const points = locate(editor, refs);
  const positions = points.map(({ position }) => position);
  return {
    kind: "points",
    count: points.length,
    ignorePoints: refs,
    box: once(() => boxAround(positions)),
    partBoxes: () => positions.map((position) => boxAround([position])),
    controlPoints: () => positions,
    exists: () => locate(editor, refs).length > 0,
    transform(draft, mapOf) {
      const present = locate(editor, refs);
      const moves = new Map<string, { ref: PointRef; to: Record<string, Point> }>();
      for (const [index, point] of points.entries()) {
        if (!isAmong(present, point)) continue;
        const key = `${point.shapeId}\0${point.curveId}`;
        const move = moves.get(key) ?? { ref: point, to: {} };
        move.to[point.pointId] = placed(mapOf(index), point.position);
        moves.set(key, move);
      }
      for (const { ref, to } of moves.values()) movePoints(draft, ref, to);
    },
  };
}

type Sources = Pick<EditorState, "selection" | "selectedPoints" | "revision">;
const subjects = new WeakMap<EditorModel, Sources & { subject: Subject | undefined }>();

/** The selected control points if there are several, or else the selected shapes that can be edited. */
export function subjectOf(editor: EditorModel): Subject | undefined {
  const { selection, selectedPoints, revision } = editor.state;
  const known = subjects.get(editor);
  if (
    known?.selection === selection &&
    known.selectedPoints === selectedPoints &&
    known.revision === revision
  ) {
    return known.subject;
  }
  const found =
    selectedPoints.length > 1
      ? pointsSubject(editor, selectedPoints)
      : shapesSubject(editor, editableShapes(editor));
  const subject = found.count > 0 ? found : undefined;
  subjects.set(editor, { selection, selectedPoints, revision, subject });
  return subject;
}

/** Transforms the selection as one undo step. */
export function transformSelection(editor: EditorModel, mapFor: (box: Box) => Placement): void {
  editor.state.toolState.finish?.();
  const subject = subjectOf(editor);
  if (!subject) return;
  const map = mapFor(subject.box());
  editor.apply((draft) => subject.transform(draft, () => map));
}
