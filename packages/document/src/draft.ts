import { deepEqual } from "fast-equals";
import type * as Y from "yjs";
import { applyStep } from "./history.ts";
import { readPlain, writePlain } from "./layout/plain-tree.ts";
import type { ShapeView } from "./layout/shape.ts";
import { type Path, readPath, shapesOf, type Write } from "./layout/tree.ts";
import { toView } from "./read.ts";

/** Where an edit goes: into the document as one undo step, or into a draft. */
export type Target = Y.Doc | Draft;

interface WorkingShape {
  stored: unknown;
  /** By path, without their values, which `stored` holds. */
  readonly writes: Map<string, Omit<Write, "value">>;
}

const readings = new WeakMap<object, { stored: unknown; view: ShapeView | undefined }>();

/** Each frame of a gesture asks for the same shapes, and comparing is far quicker than decoding again. */
function unchangedView(doc: Y.Doc, id: string, stored: unknown): ShapeView | undefined {
  const node = shapesOf(doc).get(id);
  if (typeof node !== "object" || node === null) return toView(id, stored);
  const known = readings.get(node);
  if (known && deepEqual(known.stored, stored)) return known.view;
  // A copy of its own, since the draft will write into `stored`.
  const copy = readPath(doc, ["shapes", id]);
  const view = toView(id, copy);
  readings.set(node, { stored: copy, view });
  return view;
}

/**
 * Edits that are not in the document yet. A gesture makes a new draft for each frame, shows it and
 * sends it to teammates, and commits only the last: so a drag of any length is one small write and
 * one undo step, and cancelling it needs no rollback.
 */
export class Draft {
  readonly doc: Y.Doc;
  readonly #shapes = new Map<string, WorkingShape>();
  readonly #meta = new Map<string, unknown>();

  constructor(doc: Y.Doc) {
    this.doc = doc;
  }

  /** The shape with this draft's edits. */
  shape(id: string): ShapeView | undefined {
    const { stored, writes } = this.#working(["shapes", id]);
    return writes.size === 0 ? unchangedView(this.doc, id, stored) : toView(id, stored);
  }

  /** @internal */
  read(path: Path): unknown {
    return readPlain(this.#working(path).stored, path);
  }

  /** @internal A write that changes nothing is left out, so it cannot override a teammate's. */
  write(write: Write): void {
    const { path, value, ...rest } = write;
    if (deepEqual(this.read(path), value)) return;
    const working = this.#working(path);
    working.stored = writePlain(working.stored, write);
    working.writes.set(keyOf(path), { path, ...rest });
  }

  /** @internal */
  writeMeta(key: string, value: unknown): void {
    if (readPath(this.doc, ["meta", key]) === value) this.#meta.delete(key);
    else this.#meta.set(key, value);
  }

  /** Plain JSON, and none lies inside another. */
  get writes(): Write[] {
    const all: Write[] = [...this.#meta].map(([key, value]) => ({ path: ["meta", key], value }));
    for (const { stored, writes } of this.#shapes.values()) {
      for (const write of writes.values()) {
        const { path } = write;
        const covered = path.some((_, depth) => depth >= 2 && writes.has(keyOf(path.slice(0, depth))));
        if (!covered) all.push({ ...write, value: readPlain(stored, path) });
      }
    }
    return all;
  }

  commit(): void {
    applyStep(this.doc, this.writes);
  }

  #working(path: Path): WorkingShape {
    const id = path[1] as string;
    let working = this.#shapes.get(id);
    if (!working) {
      working = { stored: readPath(this.doc, ["shapes", id]), writes: new Map() };
      this.#shapes.set(id, working);
    }
    return working;
  }
}

function keyOf(path: Path): string {
  return path.slice(2).join("\0");
}

/** Runs several edits as one undo step. If one of them throws, the document is left as it was. */
export function edit<T>(target: Target, change: (draft: Draft) => T): T {
  if (target instanceof Draft) return change(target);
  const draft = new Draft(target);
  const result = change(draft);
  draft.commit();
  return result;
}
