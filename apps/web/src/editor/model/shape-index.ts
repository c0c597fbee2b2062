import type { LiveDesign, ShapeView } from "@tautline/document";
import RBush from "rbush";
import type { Box } from "./box.ts";
import { inkBox } from "./outline.ts";

interface Entry extends Box {
  readonly id: string;
}

/** When more than this share of the shapes has changed, building the tree anew is quicker. */
const REBUILD_SHARE = 0.2;

/** An R-tree of the shapes that can be seen. Changes wait for the next search. */
class ShapeIndex {
  readonly #design: LiveDesign;
  readonly #tree = new RBush<Entry>();
  readonly #entries = new Map<string, Entry>();
  readonly #stale: Set<string>;

  constructor(design: LiveDesign) {
    this.#design = design;
    this.#stale = new Set(design.ids);
    design.subscribe((changes) => {
      for (const { id } of changes) this.#stale.add(id);
    });
  }

  search(box: Box): Entry[] {
    if (this.#stale.size > 0) this.#catchUp();
    return this.#tree.search(box);
  }

  #catchUp(): void {
    const rebuilds = this.#stale.size > REBUILD_SHARE * this.#entries.size;
    for (const id of this.#stale) {
      const [old, shape] = [this.#entries.get(id), this.#design.shape(id)];
      if (old && !rebuilds) this.#tree.remove(old);
      if (shape && isDrawn(shape)) {
        const { minX, minY, maxX, maxY } = inkBox(shape);
        const entry = { minX, minY, maxX, maxY, id };
        this.#entries.set(id, entry);
        if (!rebuilds) this.#tree.insert(entry);
      } else this.#entries.delete(id);
    }
    this.#stale.clear();
    if (rebuilds) this.#tree.clear().load([...this.#entries.values()]);
  }
}

const indexes = new WeakMap<LiveDesign, ShapeIndex>();

function search(design: LiveDesign, box: Box): Entry[] {
  const index = indexes.get(design) ?? new ShapeIndex(design);
  indexes.set(design, index);
  return index.search(box);
}

export function isDrawn(shape: ShapeView): boolean {
  return !shape.hidden && (shape.curves.length > 0 || shape.surface !== undefined);
}

/** The shapes whose `inkBox` meets the box, from bottom to top: locked ones too, but no hidden one. */
export function shapesNear(design: LiveDesign, box: Box): ShapeView[] {
  return design.stacked(search(design, box).map(({ id }) => id));
}

export function countNear(design: LiveDesign, box: Box): number {
  return search(design, box).length;
}
