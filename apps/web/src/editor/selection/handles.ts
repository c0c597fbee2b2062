import type { Placement } from "@tautline/document";
import { type Scene, stroke } from "../canvas/scene.ts";
import { type Box, distance, type Vec } from "../model/box.ts";
import { type Camera, toScreen } from "../model/camera.ts";
import type { EditorModel } from "../model/editor-model.ts";
import type { PointerInput } from "../tools/tool-state.ts";
import { placed, placeIn, sizeOf } from "./placements.ts";
import { type Subject, subjectOf } from "./subject.ts";

export interface Handle {
  /** A "turn" is the unmarked place just outside a corner, which rotates as the knob does. */
  readonly kind: "scale" | "knob" | "turn";
  /** Fractions of the box's width and height, from its bottom left. */
  readonly side: Vec;
  readonly screen: Vec;
}

/** In pixels. The box stands off, so that a control point on its edge is never under a handle. */
const STAND_OFF = 14;
const KNOB_STALK = 22;
const TURN_OFFSET = 10;
const LEAST_SIDE_FOR_MIDDLE = 24;
const HANDLE_REACH = { mouse: 8, touch: 18 };

const CORNERS: readonly Vec[] = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

const TURN_ARROW = "M5 15a8 8 0 1 1 6 5M2 11l3 4 4-3";
export const ROTATE_CURSOR = `url("data:image/svg+xml,${encodeURIComponent(
  `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" fill="none" stroke-linecap="round" stroke-linejoin="round"><path d="${TURN_ARROW}" stroke="#fff" stroke-width="4"/><path d="${TURN_ARROW}" stroke="#000" stroke-width="1.5"/></svg>`,
)}") 12 12, grab`;

export function cursorOf({ kind, side: [across, up] }: Handle): string {
  if (kind !== "scale") return ROTATE_CURSOR;
  if (across === 0.5) return "ns-resize";
  if (up === 0.5) return "ew-resize";
  return across === up ? "nesw-resize" : "nwse-resize";
}

/** What the selection box surrounds. One selected control point is edited without a box. */
export function boxedSubject(editor: EditorModel): Subject | undefined {
  const { readOnly, selectedPoints, draft } = editor.state;
  if (readOnly || selectedPoints.length === 1 || draft.length > 0) return undefined;
  const subject = subjectOf(editor);
  return subject && sizeOf(subject.box()).some((size) => size > 0) ? subject : undefined;
}

function outside(camera: Camera, box: Box, side: Vec, pixels = STAND_OFF): Vec {
  const [left, top] = toScreen(camera, placeIn(box, side));
  return [left + (2 * side[0] - 1) * pixels, top - (2 * side[1] - 1) * pixels];
}

function handlesOf(camera: Camera, box: Box): Handle[] {
  const [width, height] = sizeOf(box);
  const handle = (kind: Handle["kind"], side: Vec, further = 0): Handle => ({
    kind,
    side,
    screen: outside(camera, box, side, STAND_OFF + further),
  });
  // A middle handle needs a size to scale, and room between the corners unless it is the only one.
  const fits = (scaled: number, beside: number): boolean =>
    scaled > 0 && (beside === 0 || beside * camera.zoom >= LEAST_SIDE_FOR_MIDDLE);
  return [
    ...(width > 0 && height > 0 ? CORNERS : []).map((side) => handle("scale", side)),
    ...(fits(width, height) ? [0, 1] : []).map((across) => handle("scale", [across, 0.5])),
    ...(fits(height, width) ? [0, 1] : []).map((up) => handle("scale", [0.5, up])),
    handle("knob", [0.5, 1], KNOB_STALK),
    ...CORNERS.map((side) => handle("turn", side, TURN_OFFSET)),
  ];
}

export function pickHandle(editor: EditorModel, { screen, touch }: PointerInput): Handle | undefined {
  const subject = boxedSubject(editor);
  const reach = touch ? HANDLE_REACH.touch : HANDLE_REACH.mouse;
  return (subject ? handlesOf(editor.state.camera, subject.box()) : [])
    .filter((handle) => distance(handle.screen, screen) <= reach && !(touch && handle.kind === "turn"))
    .sort((a, b) => distance(a.screen, screen) - distance(b.screen, screen))[0];
}

/** On the middle of a pixel, so that a line one pixel wide is sharp. */
function crisp([left, top]: Vec): Vec {
  return [Math.floor(left) + 0.5, Math.floor(top) + 0.5];
}

function strokeFrame(scene: Scene, corners: readonly Vec[]): void {
  for (const [index, corner] of corners.entries())
    scene.context[index === 0 ? "moveTo" : "lineTo"](...corner);
  scene.context.closePath();
  scene.context.globalAlpha = 0.6;
  stroke(scene, scene.palette.accent, 1);
  scene.context.globalAlpha = 1;
}

export function drawSelectionBox(scene: Scene, editor: EditorModel): void {
  const box = boxedSubject(editor)?.box();
  if (!box) return;
  const { context, camera, palette } = scene;
  context.beginPath();
  context.moveTo(...crisp(outside(camera, box, [0.5, 1])));
  context.lineTo(...crisp(outside(camera, box, [0.5, 1], STAND_OFF + KNOB_STALK)));
  strokeFrame(
    scene,
    CORNERS.map((side) => crisp(outside(camera, box, side))),
  );
  for (const { kind, screen } of handlesOf(camera, box)) {
    if (kind === "turn") continue;
    const [left, top] = crisp(screen);
    context.beginPath();
    if (kind === "knob") context.arc(left, top, 7, 0, 2 * Math.PI);
    else context.rect(left - 3, top - 3, 6, 6);
    context.fillStyle = palette.surface;
    context.fill();
    // The arrow tells the knob from a control point.
    if (kind === "knob") {
      context.moveTo(left + 3.5, top);
      context.arc(left, top, 3.5, 0, 1.6 * Math.PI);
      context.lineTo(left - 0.5, top - 1.5);
    }
    stroke(scene, palette.accent, 1);
  }
}

/** The box in the middle of a gesture, where `map` has taken it. */
export function drawMappedBox(scene: Scene, box: Box, map: Placement): void {
  scene.context.beginPath();
  strokeFrame(
    scene,
    CORNERS.map((side) => toScreen(scene.camera, placed(map, placeIn(box, side)))),
  );
}

/** A size or an angle, beside the pointer. */
export function drawReadout({ context, camera, palette }: Scene, text: string, [x, y]: Vec): void {
  context.font = '500 11px "Inter Variable", system-ui, sans-serif';
  const width = context.measureText(text).width + 12;
  const [left, top] = [Math.min(x + 16, camera.width - width - 4), Math.min(y + 16, camera.height - 24)];
  context.beginPath();
  context.roundRect(left, top, width, 20, 5);
  context.fillStyle = palette.accent;
  context.fill();
  context.fillStyle = palette["on-accent"];
  context.textAlign = "left";
  context.textBaseline = "middle";
  context.fillText(text, left + 6, top + 10.5);
}
