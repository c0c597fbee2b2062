import { encodeControl, MESSAGE, readServerControl } from "@tautline/document";
import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";
import type { Room } from "../servers/contender.ts";
import { LightSocket } from "./light-socket.ts";

export const SYNC = { step1: 0, step2: 1, update: 2 } as const;
const EMPTY_STATE_VECTOR = Uint8Array.of(0);

let lastId = 2 ** 31;

/** A client that speaks the protocol but keeps no document: it reads only what tells messages apart. */
export class Person {
  readonly id = ++lastId;
  onEdit: ((key: string, arrivedAt: number) => void) | undefined;
  onCursor: ((id: number, clock: number, arrivedAt: number) => void) | undefined;
  readonly #room: Room;
  readonly #socket: LightSocket;
  readonly #checkpoints = new Map<number, () => void>();
  #onDocument: ((bytes: number) => void) | undefined;
  #lastCheckpoint = 0;
  #cursorClock = 0;

  private constructor(room: Room) {
    this.#room = room;
    this.#socket = new LightSocket(room.port, room.path, (bytes, start, at) =>
      this.#receive(bytes, start, at),
    );
  }

  /** Resolves once the whole document has arrived, and the person's presence is on its way. */
  static async join(room: Room): Promise<Person> {
    const person = new Person(room);
    await person.#socket.opened;
    if (room.greeting) person.#socket.send(room.greeting);
    const bytes = await new Promise<number>((resolve) => {
      person.#onDocument = resolve;
      person.#sendSync(SYNC.step1, EMPTY_STATE_VECTOR);
    });
    if (bytes < room.state.length) throw new Error(`Only ${bytes} of ${room.state.length} bytes were sent.`);
    person.moveCursor();
    return person;
  }

  get cursorClock(): number {
    return this.#cursorClock;
  }

  edit(update: Uint8Array): void {
    this.#sendSync(SYNC.update, update);
  }

  moveCursor(): void {
    const clock = ++this.#cursorClock;
    const state = {
      user: { name: `Guest ${this.id % 1000}`, color: "#3b6ea5" },
      cursor: [400 * Math.cos(clock / 20), 300 * Math.sin(clock / 20)],
      selection: [],
      draft: [],
    };
    const entries = encoding.encode((encoder) => {
      for (const number of [1, this.id, clock]) encoding.writeVarUint(encoder, number);
      encoding.writeVarString(encoder, JSON.stringify(state));
    });
    this.#send([MESSAGE.awareness], entries);
  }

  /** Resolves when the editor would show Saved. Only Tautline answers. */
  save(updates: Uint8Array[]): Promise<void> {
    for (const update of updates) this.edit(update);
    const id = ++this.#lastCheckpoint;
    this.#socket.send(encodeControl({ type: "checkpoint", id }));
    return new Promise((resolve) => this.#checkpoints.set(id, resolve));
  }

  #sendSync(step: number, payload: Uint8Array): void {
    this.#send([MESSAGE.sync, step], payload);
  }

  #send(types: number[], payload: Uint8Array): void {
    const message = encoding.encode((encoder) => {
      encoding.writeUint8Array(encoder, this.#room.prefix);
      for (const type of types) encoding.writeVarUint(encoder, type);
      encoding.writeVarUint8Array(encoder, payload);
    });
    this.#socket.send(message);
  }

  #receive(bytes: Buffer, start: number, arrivedAt: number): void {
    const typeAt = start + this.#room.prefix.length;
    const type = bytes[typeAt];
    if (type === MESSAGE.awareness && !this.onCursor) return;
    const decoder = decoding.createDecoder(bytes);
    decoder.pos = typeAt + 1;
    if (type === MESSAGE.sync) this.#readSync(decoder, arrivedAt);
    else if (type === MESSAGE.awareness) this.#readCursors(decoder, arrivedAt);
    else if (type === MESSAGE.control) this.#readControl(decoder);
  }

  #readSync(decoder: decoding.Decoder, arrivedAt: number): void {
    const step = decoding.readVarUint(decoder);
    const length = decoding.readVarUint(decoder);
    if (step === SYNC.step2) this.#onDocument?.(length);
    else if (step === SYNC.update) this.onEdit?.(readEditKey(decoder), arrivedAt);
  }

  #readCursors(decoder: decoding.Decoder, arrivedAt: number): void {
    decoding.readVarUint(decoder);
    for (let left = decoding.readVarUint(decoder); left > 0; left--) {
      this.onCursor?.(decoding.readVarUint(decoder), decoding.readVarUint(decoder), arrivedAt);
      const stateLength = decoding.readVarUint(decoder);
      decoder.pos += stateLength;
    }
  }

  #readControl(decoder: decoding.Decoder): void {
    const message = readServerControl(decoder);
    if (message.type === "commit-failed") throw new Error("The server could not commit an edit.");
    if (message.type !== "committed") return;
    this.#checkpoints.get(message.id)?.();
    this.#checkpoints.delete(message.id);
  }
}

/** A Yjs update starts with two counts, then the client and clock that name it. */
export function readEditKey(decoder: decoding.Decoder): string {
  decoding.readVarUint(decoder);
  decoding.readVarUint(decoder);
  return `${decoding.readVarUint(decoder)} ${decoding.readVarUint(decoder)}`;
}

/** Puts `each` people into every room, twenty at a time. They come in the order of the rooms. */
export async function fill(rooms: Room[], each: number): Promise<Person[]> {
  const places = rooms.flatMap((room) => Array.from({ length: each }, () => room));
  const people: Person[] = [];
  for (let at = 0; at < places.length; at += 20) {
    people.push(...(await Promise.all(places.slice(at, at + 20).map(Person.join))));
  }
  return people;
}
