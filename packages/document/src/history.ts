import { deepEqual } from "fast-equals";
import type * as Y from "yjs";
import { applyWrite, canWrite, holdsMap, readPath, type Write } from "./layout/tree.ts";

interface Change {
  readonly write: Write;
  readonly before: unknown;
}
type Step = readonly Change[];

/** `partial` and `superseded`: a teammate has since changed some, or all, of what the step did. */
export type UndoResult = "done" | "partial" | "superseded" | "empty";

const MOST_STEPS = 500;
const recorders = new WeakMap<Y.Doc, (step: Step) => void>();

function apply(doc: Y.Doc, writes: readonly Write[]): Step {
  const step: Change[] = [];
  doc.transact(() => {
    for (const write of writes) {
      if (!canWrite(doc, write)) continue;
      step.push({ write, before: readPath(doc, write.path) });
      applyWrite(doc, write);
    }
  });
  return step;
}

/** Makes the writes in one transaction, and records them if the document has a history. */
export function applyStep(doc: Y.Doc, writes: readonly Write[]): void {
  const step = apply(doc, writes);
  if (step.length > 0) recorders.get(doc)?.(step);
}

/**
 * Undo and redo of one's own edits: a value is put back only while it is still what the edit made it.
 *
 * Y.UndoManager is not used because, after two people write one key at once, its undo can delete the
 * winner without restoring anything, which here would take a control point or a whole curve away.
 */
export class History {
  readonly #doc: Y.Doc;
  readonly #onChange: () => void;
  readonly #undoSteps: Step[] = [];
  readonly #redoSteps: Step[] = [];

  constructor(doc: Y.Doc, onChange: () => void = () => {}) {
    this.#doc = doc;
    this.#onChange = onChange;
    recorders.set(doc, (step) => {
      if (this.#undoSteps.push(step) > MOST_STEPS) this.#undoSteps.shift();
      this.#redoSteps.length = 0;
      onChange();
    });
  }

  get canUndo(): boolean {
    return this.#undoSteps.length > 0;
  }

  get canRedo(): boolean {
    return this.#redoSteps.length > 0;
  }

  undo(): UndoResult {
    return this.#revert(this.#undoSteps, this.#redoSteps);
  }

  redo(): UndoResult {
    return this.#revert(this.#redoSteps, this.#undoSteps);
  }

  #revert(from: Step[], to: Step[]): UndoResult {
    const step = from.pop();
    if (!step) return "empty";
    const doc = this.#doc;
    const intact = step.filter(
      ({ write }) => canWrite(doc, write) && deepEqual(readPath(doc, write.path), write.value),
    );
    const whole = intact.length === step.length;
    // Undoing half of a split or a join would lose or double a piece of the curve.
    const possible = whole || (intact.length > 0 && !step.some(({ write }) => holdsMap(write.path)));
    if (possible) {
      const reversals = intact.map(({ write, before }) => ({ ...write, value: before }));
      to.push(apply(doc, reversals));
    }
    this.#onChange();
    if (!possible) return "superseded";
    return whole ? "done" : "partial";
  }
}
