import { writeSchema } from "@tautline/document";
import type { Awareness } from "y-protocols/awareness";
import { z } from "zod";
import { createStore, type StoreApi } from "zustand/vanilla";
import type { Vec } from "../model/box.ts";
import type { EditorModel } from "../model/editor-model.ts";

/** Another client wrote it, so a field that makes no sense is dropped. */
const presenceSchema = z.object({
  user: z.object({ name: z.string().max(200), color: z.string().regex(/^#[\da-f]{6}$/i) }),
  cursor: z.tuple([z.number(), z.number()]).optional().catch(undefined),
  selection: z.array(z.string()).catch([]),
  draft: z.array(writeSchema).catch([]),
});

export type Teammate = z.infer<typeof presenceSchema>;

const SEND_EVERY_MS = 33;
const MOST_SELECTED = 500;
/** A larger gesture shows when it ends. */
const MOST_DRAFT_LENGTH = 32_000;

/** Tells the others what this person is doing, and shows what they are doing. */
export class Teammates {
  /** By Yjs client id. */
  readonly store: StoreApi<ReadonlyMap<number, Teammate>> = createStore(() => new Map());
  readonly #editor: EditorModel;
  readonly #awareness: Awareness;
  readonly #user: Teammate["user"];
  readonly #unsubscribe: () => void;
  #cursor: Vec | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #unsent = false;

  constructor(editor: EditorModel, awareness: Awareness, { name, color }: Teammate["user"]) {
    this.#editor = editor;
    this.#awareness = awareness;
    this.#user = { name, color };
    this.#unsubscribe = editor.store.subscribe((now, before) => {
      if (now.draft !== before.draft || now.selection !== before.selection) this.#send();
    });
    awareness.on("change", this.#onChange);
    this.#receive([...awareness.getStates().keys()]);
    this.#send();
  }

  setCursor(cursor: Vec | undefined): void {
    this.#cursor = cursor;
    this.#send();
  }

  destroy(): void {
    clearTimeout(this.#timer);
    this.#unsubscribe();
    this.#awareness.off("change", this.#onChange);
  }

  #send(): void {
    this.#unsent = this.#timer !== undefined;
    if (this.#unsent) return;
    const { selection, draft } = this.#editor.state;
    this.#awareness.setLocalState({
      user: this.#user,
      cursor: this.#cursor,
      selection: selection.slice(0, MOST_SELECTED),
      draft: JSON.stringify(draft).length <= MOST_DRAFT_LENGTH ? draft : [],
    });
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      if (this.#unsent) this.#send();
    }, SEND_EVERY_MS);
  }

  readonly #onChange = (change: Record<"added" | "updated" | "removed", number[]>): void => {
    this.#receive([...change.added, ...change.updated, ...change.removed]);
  };

  #receive(clientIds: number[]): void {
    const others = clientIds.filter((id) => id !== this.#awareness.clientID);
    if (others.length === 0) return;
    const teammates = new Map(this.store.getState());
    for (const id of others) {
      const teammate = presenceSchema.safeParse(this.#awareness.getStates().get(id)).data;
      if (teammate) teammates.set(id, teammate);
      else teammates.delete(id);
      this.#editor.design.preview(id, teammate?.draft ?? []);
    }
    this.store.setState(teammates, true);
  }
}
