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

  /** Shows one person's draft in place of their last; no writes ends it. */
  preview(clientId: number, writes: readonly Write[]): void {
    const byShape = new Map<string, Write[]>();
    for (const write of writes) {
      const [root, id] = write.path;
      if (root !== "shapes" || id === undefined) continue;
      if (!byShape.get(id)?.push(write)) byShape.set(id, [write]);
    }
    const touched = new Set([...(this.#previews.get(clientId)?.keys() ?? []), ...byShape.keys()]);
    if (byShape.size > 0) this.#previews.set(clientId, byShape);
    else this.#previews.delete(clientId);
    if (touched.size > 0) this.#refresh(touched);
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

  #refresh(ids: Iterable<string>): void {
    const changes: ShapeChange[] = [];
    for (const id of ids) {
      const before = this.#views.get(id);
      const after = this.#read(id);
      if (after) this.#views.set(id, after);
      else this.#views.delete(id);
      if (before?.order !== after?.order) this.#orderedIds = undefined;
      changes.push({ id, before, after });
    }
    for (const listener of this.#listeners) listener(changes);
  }
}
