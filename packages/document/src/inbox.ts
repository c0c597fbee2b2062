import * as Y from "yjs";

/** Whether the document, with the update itself, holds everything that the update refers to. */
export function isReady(doc: Y.Doc, update: Uint8Array): boolean {
  const { structs, ds } = Y.decodeUpdate(update);
  const reached = new Map<number, number>();
  const reach = (client: number): number => reached.get(client) ?? Y.getState(doc.store, client);
  const known = (id: unknown): boolean => !(id instanceof Y.ID) || id.clock < reach(id.client);
  for (const struct of structs) {
    const { client, clock } = struct.id;
    if (struct instanceof Y.Skip) continue;
    if (clock > reach(client)) return false;
    reached.set(client, Math.max(reach(client), clock + struct.length));
  }
  return (
    structs.every(
      (struct) =>
        !(struct instanceof Y.Item) || [struct.origin, struct.rightOrigin, struct.parent].every(known),
    ) &&
    [...ds.clients].every(([client, ranges]) =>
      ranges.every(({ clock, len }) => clock + len <= reach(client)),
    )
  );
}

/**
 * Holds an update back until those that it depends on have come. Yjs would apply its deletions at once and
 * set only its new values aside, so until then a moved control point, or a replaced curve, would be missing.
 */
export class Inbox {
  readonly #doc: Y.Doc;
  readonly #apply: (update: Uint8Array) => void;
  readonly #waiting: Uint8Array[] = [];

  constructor(doc: Y.Doc, apply: (update: Uint8Array) => void) {
    this.#doc = doc;
    this.#apply = apply;
  }

  receive(update: Uint8Array): void {
    this.#waiting.push(update);
    for (
      let index = this.#waiting.length - 1;
      index >= 0;
      index = this.#waiting.findIndex((next) => isReady(this.#doc, next))
    ) {
      if (!isReady(this.#doc, this.#waiting[index] as Uint8Array)) return;
      this.#apply(this.#waiting.splice(index, 1)[0] as Uint8Array);
    }
  }
}
