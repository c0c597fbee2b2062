import { Redis } from "ioredis";
import { reportFailure, retryDelayMs } from "../rooms/failures.ts";
import { logger } from "../telemetry/log.ts";

type Listener = (message: Buffer) => void;

/** Redis's publish and subscribe. It never throws and never queues: what cannot go out now is dropped. */
export class Bus {
  readonly #publisher: Redis;
  readonly #subscriber: Redis;
  /** Channels ignore the database number, by which people expect to keep two installations apart. */
  readonly #prefix: string;
  readonly #listeners = new Map<string, Listener>();
  readonly #onConnected: () => void;
  #failing = false;

  /** `onConnected` is called whenever messages may have been missed, once all channels are heard again. */
  constructor(url: string, onConnected: () => void) {
    this.#onConnected = onConnected;
    this.#publisher = this.#connect(url);
    this.#subscriber = this.#connect(url);
    this.#prefix = `tautline:${this.#publisher.options.db}:`;
    this.#subscriber.on("messageBuffer", (channel: Buffer, message: Buffer) => {
      this.#listeners.get(channel.toString())?.(message);
    });
  }

  get connected(): boolean {
    return this.#publisher.status === "ready" && this.#subscriber.status === "ready";
  }

  /** Resolves when Redis has agreed, or has failed to. The channel is heard again after each reconnection. */
  async subscribe(channel: string, listener: Listener): Promise<void> {
    this.#listeners.set(this.#prefix + channel, listener);
    if (this.connected) await this.#subscriber.subscribe(this.#prefix + channel).catch(this.#report);
  }

  unsubscribe(channel: string): void {
    this.#listeners.delete(this.#prefix + channel);
    if (this.#subscriber.status !== "ready") return;
    this.#subscriber.unsubscribe(this.#prefix + channel).catch(this.#report);
  }

  /** Resolves to the number of servers that heard it, this one included. */
  async publish(channel: string, message: Uint8Array): Promise<number> {
    if (this.#publisher.status !== "ready") return 0;
    const bytes = Buffer.from(message.buffer, message.byteOffset, message.length);
    return this.#publisher.publish(this.#prefix + channel, bytes).catch((error: unknown) => {
      this.#report(error);
      return 0;
    });
  }

  /** For connections that look open and carry nothing. */
  reconnect(): void {
    this.#report(new Error("It has stopped answering."));
    for (const connection of [this.#publisher, this.#subscriber]) connection.disconnect(true);
  }

  close(): void {
    this.#failing = true;
    this.#listeners.clear();
    for (const connection of [this.#publisher, this.#subscriber]) connection.disconnect();
  }

  #connect(url: string): Redis {
    return new Redis(url, {
      enableOfflineQueue: false,
      autoResubscribe: false,
      maxRetriesPerRequest: 0,
      // It asks whether the keys are loaded, and we have none.
      enableReadyCheck: false,
      disconnectTimeout: 200,
      retryStrategy: retryDelayMs,
    })
      .on("error", this.#report)
      .on("ready", () => void this.#resubscribe().catch(this.#report));
  }

  async #resubscribe(): Promise<void> {
    if (!this.connected) return;
    await Promise.all([...this.#listeners.keys()].map((channel) => this.#subscriber.subscribe(channel)));
    this.#failing = false;
    logger.info("Connected to Redis.");
    this.#onConnected();
  }

  /** Once for each outage. */
  readonly #report = (error: unknown): void => {
    if (!this.#failing) reportFailure("use Redis, and will keep trying", error);
    this.#failing = true;
  };
}
