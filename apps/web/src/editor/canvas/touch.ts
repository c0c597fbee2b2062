import { distance, type Vec } from "../model/box.ts";
import { panBy, zoomBy } from "../model/camera.ts";
import type { EditorModel } from "../model/editor-model.ts";
import type { PointerFeed, Sample } from "./pointer-feed.ts";

/** A finger that has moved less than this is still tapping. */
const SLOP = 8;
/** A little before a long press opens the context menu. */
const HOLD_MS = 450;
/** A hand stays on the glass for a moment after its stylus has left. */
const PALM_MS = 500;

function middle(a: Vec, b: Vec): Vec {
  return [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
}

/**
 * One finger uses the tool, and two pan and pinch. The tool hears of a finger only once it moves or lifts,
 * so the first finger of a pinch neither adds a point nor drops the selection.
 */
export class Fingers {
  readonly #editor: EditorModel;
  readonly #feed: PointerFeed;
  readonly #places = new Map<number, Sample>();
  #phase: "waiting" | "held" | "tool" | "camera" = "waiting";
  #hold: ReturnType<typeof setTimeout> | undefined;
  #stylusSeenAt = -Infinity;

  constructor(editor: EditorModel, feed: PointerFeed) {
    this.#editor = editor;
    this.#feed = feed;
  }

  get touching(): boolean {
    return this.#places.size > 0;
  }

  down(id: number, sample: Sample, time: number): void {
    if (time - this.#stylusSeenAt < PALM_MS || (this.#feed.pressed && !this.touching)) return;
    this.#places.set(id, sample);
    if (this.#places.size > 1) {
      this.#enter("camera");
      this.#feed.cancel();
      this.#feed.leave();
      return;
    }
    this.#enter("waiting");
    if (this.#editor.state.tool !== "select") return;
    this.#hold = setTimeout(() => {
      this.#enter("held");
      this.#feed.selectUnder(sample);
    }, HOLD_MS);
  }

  move(id: number, sample: Sample): void {
    const before = this.#places.get(id);
    if (!before) return;
    if (this.#phase === "waiting" || this.#phase === "held") {
      if (distance(sample.screen, before.screen) < SLOP) return;
      this.#press(before);
    }
    if (this.#phase === "tool") this.#feed.move(sample);
    else this.#steer(id, before.screen, sample.screen);
    this.#places.set(id, sample);
  }

  up(id: number, time: number): void {
    const last = this.#places.get(id);
    if (!last) return;
    this.#places.delete(id);
    if (this.#phase === "waiting") this.#press(last);
    if (this.#phase === "tool") this.#feed.lift(last, time);
    this.#feed.leave();
  }

  /** Forgets the fingers that are down, and takes back what they were doing. */
  cancel(): void {
    if (!this.touching) return;
    this.#places.clear();
    this.#enter("waiting");
    this.#feed.cancel();
    this.#feed.leave();
  }

  /** Whatever touches the glass around a stylus is the hand that holds it. */
  sawStylus(time: number): void {
    this.#stylusSeenAt = time;
    this.cancel();
  }

  #enter(phase: "waiting" | "held" | "tool" | "camera"): void {
    clearTimeout(this.#hold);
    this.#phase = phase;
  }

  #press(sample: Sample): void {
    this.#enter("tool");
    // Tools expect the move that brings a mouse to the place.
    this.#feed.move(sample);
    this.#feed.down(sample);
  }

  /** Keeps the design under the first two fingers. The last one left goes on panning. */
  #steer(id: number, from: Vec, to: Vec): void {
    const pair = [...this.#places].slice(0, 2);
    if (!pair.some(([finger]) => finger === id)) return;
    const other = pair.find(([finger]) => finger !== id)?.[1].screen;
    const [start, end] = other ? [middle(from, other), middle(to, other)] : [from, to];
    const factor = other ? Math.max(SLOP, distance(to, other)) / Math.max(SLOP, distance(from, other)) : 1;
    const panned = panBy(this.#editor.state.camera, [end[0] - start[0], end[1] - start[1]]);
    this.#editor.set({ camera: zoomBy(panned, factor, end) });
  }
}
