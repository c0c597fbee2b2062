import {
  addShape,
  Draft,
  EditError,
  emptyDesign,
  hasGeometry,
  setUnits,
  type Units,
} from "@tautline/document";
import { encodeStateAsUpdate } from "yjs";
import { VIEW_COMMANDS } from "../../editor/commands/view-commands.ts";
import type { EditorModel } from "../../editor/model/editor-model.ts";
import { copiesOf } from "../../editor/selection/copies.ts";
import type { Progress } from "../work/jobs.ts";
import { type Arrival, importFiles } from "./import-files.ts";
import { addReports } from "./import-state.ts";
import { retakeIn, wasTakenAsPixels } from "./pixel-units.ts";
import { gatherShapes } from "./placing.ts";
import { Room } from "./room.ts";

const SLICE_MS = 30;

export function importIntoEditor(editor: EditorModel, files: readonly File[]): void {
  importFiles(files, { units: editor.design.units, take: (arrival) => addArrival(editor, arrival) });
}

/** A design that is empty, and still in the units that it began with, takes those of what comes into it. */
export function unitsAfter({ design }: EditorModel, incoming: Units): Units {
  return design.ids.length === 0 && design.units === emptyDesign().units ? incoming : design.units;
}

/** Not a timer, which a hidden tab would slow to one a second. */
function pause(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(undefined);
  }).finally(() => port1.close());
}

async function inSlices<Item>(
  items: readonly Item[],
  visit: (item: Item) => void,
  signal: AbortSignal,
  onProgress?: Progress,
): Promise<void> {
  let end = performance.now() + SLICE_MS;
  for (const [index, item] of items.entries()) {
    visit(item);
    if (performance.now() < end) continue;
    onProgress?.(index / items.length);
    await pause();
    signal.throwIfAborted();
    end = performance.now() + SLICE_MS;
  }
}

/** The draft is built with pauses for the page. Only writing it, as one undo step, cannot be divided. */
export async function addArrival(editor: EditorModel, arrival: Arrival): Promise<void> {
  const { readings, signal, onProgress } = arrival;
  const incoming = readings[0]?.design.units ?? editor.design.units;
  const units = unitsAfter(editor, incoming);
  const shapes = gatherShapes(readings, units);
  if (shapes.length === 0) throw new EditError("It holds no shapes.");

  const room = new Room(encodeStateAsUpdate(editor.doc).length);
  await inSlices(copiesOf(editor.design.shapes), (shape) => room.count(shape), signal);
  await inSlices(shapes, (shape) => room.add(shape), signal);

  const draft = new Draft(editor.doc);
  const ids: string[] = [];
  await inSlices(shapes, (shape) => ids.push(addShape(draft, shape)), signal, onProgress);

  signal.throwIfAborted();
  if (editor.state.readOnly) throw new EditError("The design cannot be edited now.");
  editor.setTool("select");
  // Meanwhile somebody may have changed the units, or drawn in the empty design.
  if (units !== unitsAfter(editor, incoming)) return addArrival(editor, arrival);
  if (units !== editor.design.units) setUnits(draft, units);
  draft.commit();
  await pause();
  editor.select(ids.filter((id) => editor.design.shape(id)?.hidden === false));
  if (editor.state.selection.length > 0) VIEW_COMMANDS.zoomToSelection.run(editor);
  addReports(
    arrival.reports.map((report, index) => {
      const reading = readings[index];
      const own = ids.splice(0, reading?.design.shapes.filter(hasGeometry).length ?? 0);
      if (!reading || !wasTakenAsPixels(reading)) return report;
      return { ...report, retakeIn: (chosen: Units) => retakeIn(editor, own, chosen) };
    }),
  );
}
