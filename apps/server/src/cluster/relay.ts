import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { reportFailure } from "../rooms/failures.ts";
import type { Tuning } from "../rooms/tuning.ts";
import { Bus } from "./bus.ts";
import { decodeMessage, encodeMessage, type Message } from "./messages.ts";

/** A room, as the relay sees it. */
export interface RoomListener {
  /** A message from another server. */
  hear(server: string, message: Message): void;
  /** Presence may have been lost, in either direction. */
  resynchronize(): Promise<void>;
  serverGone(server: string): void;
  /** Resolves once every edit that the room holds is committed. */
  flush(): Promise<void>;
}

const EVERYBODY = "servers";
const roomChannel = (projectId: string): string => `room:${projectId}`;
const serverChannel = (server: string): string => `server:${server}`;

/** This server's line to the others: messages about rooms, questions that all answer, and who is alive. */
export class Relay {
  readonly #id = randomBytes(9).toString("base64url");
  readonly #bus: Bus;
  readonly #tuning: Tuning;
  readonly #rooms = new Map<string, RoomListener>();
  /** Beats of ours since each server was heard. Counted, not timed, so that our own stall blames nobody. */
  readonly #silence = new Map<string, number>();
  readonly #questions = new Map<number, (done: boolean) => void>();
  readonly #heartbeat: NodeJS.Timeout;
  #serial = 0;

  /** `onConnected` is called whenever edits may have been missed. */
  constructor(redisUrl: string, tuning: Tuning, onConnected: () => void) {
    this.#tuning = tuning;
    this.#bus = new Bus(redisUrl, () => {
      this.#send(EVERYBODY, { type: "alive" });
      for (const room of this.#rooms.values()) void room.resynchronize();
      onConnected();
    });
    void this.#listen(EVERYBODY, () => {});
    void this.#listen(serverChannel(this.#id), (_server, message) => {
      if (message.type === "answer") this.#questions.get(message.question)?.(message.done);
    });
    this.#heartbeat = setInterval(() => this.#beat(), tuning.serverBeatMs).unref();
  }

  /** A number above all that this server has used. */
  nextSerial(): number {
    return ++this.#serial;
  }

  /** Resolves once the room is heard, or Redis has had its chance. */
  async enter(projectId: string, room: RoomListener): Promise<void> {
    this.#rooms.set(projectId, room);
    const subscribed = this.#listen(roomChannel(projectId), (server, message) => {
      if (message.type === "flush") return void this.#flushFor(server, message.question, room);
      if (server !== this.#id) room.hear(server, message);
      if (message.type === "roll-call" && message.question) this.#answer(server, message.question, true);
    });
    await within(this.#tuning.serverBeatMs, subscribed);
  }

  leave(projectId: string, room: RoomListener): void {
    if (this.#rooms.get(projectId) !== room) return;
    this.#rooms.delete(projectId);
    // A server that is stopping will not live to send its last tick.
    this.tell(projectId, { type: "presence", seats: [], complete: true });
    this.#bus.unsubscribe(roomChannel(projectId));
  }

  tell(projectId: string, message: Message): void {
    this.#send(roomChannel(projectId), message);
  }

  /** Resolves once the other servers have said who is in the room. */
  async callRoll(projectId: string): Promise<void> {
    await this.#ask(projectId, "roll-call", this.#tuning.serverBeatMs);
  }

  /** Has every server with the room open commit its edits. Rejects if one says that it cannot. */
  async flush(projectId: string): Promise<void> {
    // Longer than they take to give up, so that only a dead server goes unheard.
    if (await this.#ask(projectId, "flush", 2 * this.#tuning.remoteFlushMs)) return;
    throw new Error("Another server could not commit its edits.");
  }

  get connected(): boolean {
    return this.#bus.connected;
  }

  close(): void {
    clearInterval(this.#heartbeat);
    this.#bus.close();
  }

  #send(channel: string, message: Message): void {
    void this.#bus.publish(channel, encodeMessage(this.#id, message));
  }

  #listen(channel: string, listener: (server: string, message: Message) => void): Promise<void> {
    return this.#bus.subscribe(channel, (encoded) => {
      const envelope = decodeMessage(encoded);
      if (!envelope) return;
      try {
        this.#noteAlive(envelope[0]);
        listener(...envelope);
      } catch (error) {
        reportFailure("take a message from another server", error);
      }
    });
  }

  /** False if any server answers that it failed. One that stays silent is passed over. */
  async #ask(projectId: string, type: "roll-call" | "flush", patienceMs: number): Promise<boolean> {
    const question = this.nextSerial();
    const answers: boolean[] = [];
    let listeners = Number.POSITIVE_INFINITY;
    const allAnswered = new Promise<void>((resolve) => {
      const check = (): void => (answers.length >= listeners ? resolve() : undefined);
      this.#questions.set(question, (done) => {
        answers.push(done);
        check();
      });
      void this.#bus
        .publish(roomChannel(projectId), encodeMessage(this.#id, { type, question }))
        .then((count) => {
          listeners = count;
          check();
        });
    });
    await within(patienceMs, allAnswered);
    this.#questions.delete(question);
    return answers.every((done) => done);
  }

  #answer(server: string, question: number, done: boolean): void {
    this.#send(serverChannel(server), { type: "answer", question, done });
  }

  async #flushFor(server: string, question: number, room: RoomListener): Promise<void> {
    this.#answer(server, question, await within(this.#tuning.remoteFlushMs, room.flush()).catch(() => false));
  }

  #noteAlive(server: string): void {
    const known = this.#silence.has(server);
    this.#silence.set(server, 0);
    // It may be one that we took for dead, whose people we have forgotten.
    if (known || server === this.#id) return;
    for (const projectId of this.#rooms.keys()) this.tell(projectId, { type: "roll-call" });
  }

  #beat(): void {
    this.#send(EVERYBODY, { type: "alive" });
    // Our own beat goes out on one connection and comes back on the other, which tests both.
    if (!this.#bus.connected || !this.#silence.has(this.#id)) this.#silence.set(this.#id, 0);
    for (const [server, beats] of this.#silence) {
      this.#silence.set(server, beats + 1);
      if (beats < this.#tuning.missedBeats) continue;
      this.#silence.delete(server);
      if (server === this.#id) this.#bus.reconnect();
      else for (const room of this.#rooms.values()) room.serverGone(server);
    }
  }
}

/** Whether the work was done in time. */
function within(patienceMs: number, work: Promise<void>): Promise<boolean> {
  return Promise.race([work.then(() => true), sleep(patienceMs, false, { ref: false })]);
}
