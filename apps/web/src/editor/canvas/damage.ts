import { type Box, boxesMeet, unite } from "../model/box.ts";

const MOST_BOXES = 12;

/** The parts of a picture that are out of date, as a few boxes in the design's coordinates. */
export class Damage {
  #boxes: Box[] = [];

  add(box: Box): void {
    const apart = this.#boxes.filter((other) => !boxesMeet(other, box));
    const joined = unite([box, ...this.#boxes.filter((other) => boxesMeet(other, box))]);
    this.#boxes = apart.length < MOST_BOXES ? [...apart, joined] : [unite([...apart, joined])];
  }

  take(): Box[] {
    return this.#boxes.splice(0);
  }
}
