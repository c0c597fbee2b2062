import type { ShapeView } from "@tautline/document";
import type { EditorModel } from "../model/editor-model.ts";
import { isEditable } from "../selection/subject.ts";

export const MIXED = Symbol("mixed");
export type Shared<Value> = Value | typeof MIXED;

/** What the selected shapes have in common. The style is that of those that can be edited, if any can. */
export interface SelectionSummary {
  readonly count: number;
  readonly locked: number;
  readonly hidden: number;
  readonly editable: boolean;
  readonly readable: boolean;
  readonly stroke: Shared<string | undefined>;
  readonly strokeWidth: Shared<number | undefined>;
  readonly fill: Shared<string>;
  readonly fillRule: Shared<"nonzero" | "evenodd">;
}

function shared<Value>(shapes: readonly ShapeView[], read: (shape: ShapeView) => Value): Shared<Value> {
  const [first] = shapes;
  if (!first) return MIXED;
  const value = read(first);
  return shapes.every((shape) => read(shape) === value) ? value : MIXED;
}

const summaries = new WeakMap<readonly string[], { revision: number; summary: SelectionSummary }>();

export function summaryOf(editor: EditorModel): SelectionSummary {
  const { selection, revision } = editor.state;
  const known = summaries.get(selection);
  if (known?.revision === revision) return known.summary;
  const all = editor.selectedShapes;
  const editable = all.filter(isEditable);
  const styled = editable.length > 0 ? editable : all;
  const summary: SelectionSummary = {
    count: all.length,
    locked: all.filter(({ locked }) => locked).length,
    hidden: all.filter(({ hidden }) => hidden).length,
    editable: editable.length > 0,
    readable: all.some(({ unreadable }) => unreadable === undefined),
    stroke: shared(styled, ({ style }) => style.stroke),
    strokeWidth: shared(styled, ({ style }) => style.strokeWidth),
    fill: shared(styled, ({ style }) => style.fill ?? "none"),
    fillRule: shared(styled, ({ style }) => style.fillRule ?? "nonzero"),
  };
  summaries.set(selection, { revision, summary });
  return summary;
}
