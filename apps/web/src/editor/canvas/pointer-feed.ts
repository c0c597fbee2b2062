import { distance } from "../model/box.ts";
import { panBy, toDesign } from "../model/camera.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { pickPoint, pickShape, samePoint } from "../model/picking.ts";
import { edgeVelocity } from "../tools/hand/edge-pan.ts";
import type { PointerInput } from "../tools/tool-state.ts";

/** A pointer's place on the screen. Its place in the design depends on the camera at the time. */
export type Sample = Omit<PointerInput, "point">;

/** A press near the edge is not yet a drag towards it. */
const EDGE_PAN_AFTER = 24;
const DOUBLE_TAP = { ms: 350, pixels: 24 } as const;

/** Gives one pointer's input to the tool, and remembers it for when the keys or the camera change under it. */
export class PointerFeed {
  readonly #editor: EditorModel;
  readonly #onPoint: (point: PointerInput["point"] | undefined) => void;
  #last: Sample | undefined;
  #press: { readonly start: Sample; travelled: boolean } | undefined;
  #tap: { readonly sample: Sample; readonly time: number } | undefined;

  constructor(editor: EditorModel, onPoint: (point: PointerInput["point"] | undefined) => void) {
    this.#editor = editor;
    this.#onPoint = onPoint;
  }

  get pressed(): boolean {
    return this.#press !== undefined;
  }

  down(sample: Sample): void {
    this.#press = { start: sample, travelled: false };
    this.#send("down", sample);
  }

  move(sample: Sample): void {
    const press = this.#press;
    if (press) press.travelled ||= distance(sample.screen, press.start.screen) > EDGE_PAN_AFTER;
    this.#send("move", sample);
  }

  up(sample: Sample): void {
    if (!this.#press) return;
    this.#press = undefined;
    this.#send("up", sample);
  }

  doubleClick(sample: Sample): void {
    this.#send("doubleClick", sample);
  }

  /** Ends the press of a finger or a stylus, for which browsers report no dependable double click. */
  lift(sample: Sample, time: number): void {
    const [before, tapped] = [this.#tap, this.#press?.travelled === false];
    this.up(sample);
    const twice =
      tapped &&
      before !== undefined &&
      time - before.time <= DOUBLE_TAP.ms &&
      distance(sample.screen, before.sample.screen) <= DOUBLE_TAP.pixels;
    this.#tap = tapped && !twice ? { sample, time } : undefined;
    if (twice) this.doubleClick(sample);
  }

  /** Takes back a press. A gesture that is between presses, as a pen's is, goes on. */
  cancel(): void {
    if (!this.#press) return;
    this.#press = undefined;
    this.#editor.state.toolState.cancel?.();
  }

  leave(): void {
    this.#last = undefined;
    this.#onPoint(undefined);
    const { hoveredShape, hoveredPoint } = this.#editor.state;
    if (hoveredShape || hoveredPoint) this.#editor.set({ hoveredShape: undefined, hoveredPoint: undefined });
  }

  /** Notes where the pointer is without telling the tool. */
  track(sample: Sample): void {
    this.#last = sample;
  }

  /** Sends the last move again, if the pointer is still here. */
  repeat(keys?: Pick<Sample, "shift" | "alt" | "mod">): void {
    if (this.#last) this.#send("move", { ...this.#last, ...keys });
  }

  /** Pans for `ms` if a drag is at an edge, and says whether it is. */
  panAtEdge(ms: number): boolean {
    const { camera, tool, toolState } = this.#editor.state;
    if (!this.#press?.travelled || !this.#last || !toolState.cancel || tool === "hand") return false;
    const velocity = edgeVelocity(camera, this.#last.screen);
    if (velocity) this.#editor.set({ camera: panBy(camera, [velocity[0] * ms, velocity[1] * ms]) });
    return velocity !== undefined;
  }

  /** Selects what a context menu here would be about, unless it is selected or a gesture is unfinished. */
  selectUnder({ screen, touch }: Sample): void {
    const editor = this.#editor;
    const { camera, toolState, selection, selectedPoints } = editor.state;
    if (toolState.cancel) return;
    const at = toDesign(camera, screen);
    const [point, shape] = [pickPoint(editor, at, touch), pickShape(editor, at, touch)];
    if (point && selection.length === 1) {
      if (!selectedPoints.some((other) => samePoint(point, other))) editor.select(selection, [point]);
    } else if (shape && !selection.includes(shape.id)) editor.select([shape.id]);
  }

  #send(type: "down" | "move" | "up" | "doubleClick", sample: Sample): void {
    this.#last = sample;
    const { camera, toolState } = this.#editor.state;
    const point = toDesign(camera, sample.screen);
    toolState[type]?.({ ...sample, point });
    this.#onPoint(point);
  }
}
