import { deepEqual } from "fast-equals";
import type * as Y from "yjs";
import type { Units } from "./design.ts";
import { byOrder } from "./layout/order.ts";
import { writePlain } from "./layout/plain-tree.ts";
import type { ShapeView } from "./layout/shape.ts";
import { changedShapeIds, metaOf, readPath, shapesOf, type Write } from "./layout/tree.ts";
import { readUnits, toView } from "./read.ts";

export interface ShapeChange {
  readonly id: string;
  readonly before: ShapeView | undefined;
  readonly after: ShapeView | undefined;
}

type Listener = (changes: readonly ShapeChange[]) => void;

/** Past this many in one change, sorting again is quicker than moving each. */
const MOST_SINGLE_MOVES = 32;

/** Geometry that did not change keeps its identity, and with it whatever was computed from it. */
function keepingGeometry(before: ShapeView | undefined, after: ShapeView | undefined): ShapeView | undefined {
  if (!before || !after) return after;
  if (after.surface) {
    const same =
      before.surface?.id === after.surface.id &&
      deepEqual(before.surface.surface.spec, after.surface.surface.spec);
    return same ? { ...after, surface: before.surface } : after;
  }
  const curves = after.curves.map((view, index) => {
    const old = before.curves[index];
    const same =
      old?.id === view.id &&
      deepEqual(old.curve.spec, view.curve.spec) &&
      deepEqual(old.pointIds, view.pointIds);
    return same ? old : view;
  });
  return { ...after, curves };
}

/**
 * The shapes as the screen shows them: the document, with everyone's unfinished gestures on top.
 * A change reads again only the shapes that it touches; the others keep their identity.
 */
export class LiveDesign {
  readonly #doc: Y.Doc;
  readonly #views = new Map<string, ShapeView>();
  /** For each person, their draft's writes by shape. */
  readonly #previews = new Map<number, Map<string, Write[]>>();
  readonly #listeners = new Set<Listener>();
  #orderedIds: string[] | undefined;

  constructor(doc: Y.Doc) {
    this.#doc = doc;
    shapesOf(doc).observeDeep(this.#onShapes);
    metaOf(doc).observe(this.#onMeta);
    this.#refresh(shapesOf(doc).keys());
  }

  get units(): Units {
    return readUnits(this.#doc);
  }

  shape(id: string): ShapeView | undefined {
    return this.#views.get(id);
  }

  /** From bottom to top. The same array until a shape comes, goes or is reordered. */
  get ids(): readonly string[] {
    this.#orderedIds ??= [...this.#views.values()].sort(byOrder).map(({ id }) => id);
    return this.#orderedIds;
  }

  /** From bottom to top. */
  get shapes(): ShapeView[] {
    return this.ids.map((id) => this.#views.get(id) as ShapeView);
  }

  /** The shapes with these ids, from bottom to top. */
  stacked(ids: readonly string[]): ShapeView[] {
    return ids.flatMap((id) => this.#views.get(id) ?? []).sort(byOrder);
  }

  /** Shows one person's draft in place of their last; no writes ends it. */
  preview(clientId: number, writes: readonly Write[]): void {
    const byShape = new Map<string, Write[]>();
    for (const write of writes) {
      const [root, id] = write.path;
      if (root !== "shapes" || id === undefined) continue;
      if (!byShape.get(id)?.push(write)) byShape.set(id, [write]);
    }
    const last = this.#previews.get(clientId);
    const touched = [...new Set([...(last?.keys() ?? []), ...byShape.keys()])].filter(
      (id) => !deepEqual(last?.get(id), byShape.get(id)),
    );
    if (byShape.size > 0) this.#previews.set(clientId, byShape);
    else this.#previews.delete(clientId);
    if (touched.length > 0) this.#refresh(touched);
  }

  subscribe(listener: Listener): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  destroy(): void {
    shapesOf(this.#doc).unobserveDeep(this.#onShapes);
    metaOf(this.#doc).unobserve(this.#onMeta);
  }

  readonly #onShapes = (events: Y.YEvent<Y.AbstractType<unknown>>[]): void => {
    this.#refresh(changedShapeIds(events));
  };

  readonly #onMeta = (): void => this.#refresh([]);

  #read(id: string): ShapeView | undefined {
    const own = this.#doc.clientID;
    let stored = readPath(this.#doc, ["shapes", id]);
    // One's own draft goes last, so that a point stays under the pointer that drags it.
    for (const clientId of [...this.#previews.keys()].sort((a, b) => Number(a === own) - Number(b === own))) {
      for (const write of this.#previews.get(clientId)?.get(id) ?? []) {
        // A copy, because the next write may land inside this value.
        const value: unknown =
          write.value === undefined ? undefined : JSON.parse(JSON.stringify(write.value));
        stored = writePlain(stored, { ...write, value });
      }
    }
    return toView(id, stored);
  }

  /** The order once one shape has come, gone or moved. The views must still be those from before. */
  #reordered(before: ShapeView | undefined, after: ShapeView | undefined): string[] | undefined {
    const ids = this.#orderedIds;
    if (!ids) return undefined;
    const countBelow = (shape: ShapeView): number => {
      let [low, high] = [0, ids.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (byOrder(this.#views.get(ids[middle] as string) as ShapeView, shape) < 0) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    if (!before) return after ? ids.toSpliced(countBelow(after), 0, after.id) : ids;
    const from = countBelow(before);
    if (!after) return ids.toSpliced(from, 1);
    const below = countBelow(after);
    const to = below > from ? below - 1 : below;
    return to === from ? ids : ids.toSpliced(from, 1).toSpliced(to, 0, after.id);
  }

  #refresh(ids: Iterable<string>): void {
    const changes: ShapeChange[] = [];
    let moves = 0;
    for (const id of ids) {
      const before = this.#views.get(id);
      const after = keepingGeometry(before, this.#read(id));
      if (before?.order !== after?.order) {
        this.#orderedIds = ++moves > MOST_SINGLE_MOVES ? undefined : this.#reordered(before, after);
      }
      if (after) this.#views.set(id, after);
      else this.#views.delete(id);
      changes.push({ id, before, after });
    }
    for (const listener of this.#listeners) listener(changes);
  }
}
