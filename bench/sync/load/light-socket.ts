import { randomBytes, randomInt } from "node:crypto";
import { connect, type Socket } from "node:net";

const OPCODE = { binary: 2, close: 8, ping: 9, pong: 10 } as const;
const FINAL = 0x80;
const MASKED = 0x80;

/** Every socket reads into this, so that reading allocates nothing. */
const readBuffer = Buffer.allocUnsafe(2 ** 20);

const openSockets = new Set<Socket>();

export function closeAllSockets(): void {
  for (const socket of openSockets) socket.destroy();
  openSockets.clear();
}

/** The message lies in `bytes` from `start` on, and only until the listener returns. */
export type MessageListener = (bytes: Buffer, start: number, arrivedAt: number) => void;

/**
 * The least of a WebSocket client. A hundred `ws` clients in one process cost more than the server that
 * they measure. Anything unexpected throws, which ends the run: a figure from a dropped socket is no figure.
 */
export class LightSocket {
  readonly opened: Promise<void>;
  readonly #socket: Socket;
  readonly #onMessage: MessageListener;
  #onOpen: (() => void) | undefined;
  /** The start of a frame whose rest is yet to come. */
  #held: Buffer[] = [];
  #missing = 0;

  constructor(port: number, path: string, onMessage: MessageListener) {
    this.#onMessage = onMessage;
    this.opened = new Promise((resolve) => {
      this.#onOpen = resolve;
    });
    const callback = (length: number): boolean => {
      this.#read(length);
      return true;
    };
    this.#socket = connect({
      host: "127.0.0.1",
      port,
      noDelay: true,
      onread: { buffer: readBuffer, callback },
    });
    openSockets.add(this.#socket);
    this.#socket.on("end", () => {
      throw new Error("The server dropped a socket.");
    });
    const head = [
      `GET ${path} HTTP/1.1`,
      `Host: 127.0.0.1:${port}`,
      "Connection: Upgrade",
      "Upgrade: websocket",
      "Sec-WebSocket-Version: 13",
      `Sec-WebSocket-Key: ${randomBytes(16).toString("base64")}`,
    ];
    this.#socket.write(`${head.join("\r\n")}\r\n\r\n`);
  }

  send(message: Uint8Array, opcode: number = OPCODE.binary): void {
    const short = message.length < 126;
    const maskAt = short ? 2 : 4;
    const frame = Buffer.allocUnsafe(maskAt + 4 + message.length);
    frame[0] = FINAL | opcode;
    frame[1] = MASKED | (short ? message.length : 126);
    if (!short) frame.writeUInt16BE(message.length, 2);
    frame.writeUInt32BE(randomInt(2 ** 32), maskAt);
    for (let i = 0; i < message.length; i++) frame[maskAt + 4 + i] = message[i] ^ frame[maskAt + (i & 3)];
    this.#socket.write(frame);
  }

  #read(length: number): void {
    const arrivedAt = performance.now();
    let bytes = readBuffer.subarray(0, length);
    if (this.#held.length > 0) {
      this.#held.push(Buffer.from(bytes));
      this.#missing -= length;
      if (this.#missing > 0) return;
      bytes = Buffer.concat(this.#held.splice(0));
    }
    let at = this.#onOpen ? this.#readHandshake(bytes) : 0;
    while (at < bytes.length) {
      const [start, end] = this.#onOpen ? [0, bytes.length + 1] : payloadBounds(bytes, at);
      if (end > bytes.length) {
        this.#held.push(Buffer.from(bytes.subarray(at)));
        this.#missing = end - bytes.length;
        return;
      }
      if (bytes[at] === (FINAL | OPCODE.binary)) this.#onMessage(bytes, start, arrivedAt);
      else this.#readControl(bytes[at], bytes.subarray(start, end));
      at = end;
    }
  }

  /** Returns how many bytes it took. */
  #readHandshake(bytes: Buffer): number {
    const end = bytes.indexOf("\r\n\r\n");
    if (end < 0) return 0;
    if (bytes.toString("latin1", 9, 12) !== "101") throw new Error(`The server refused a socket: ${bytes}`);
    this.#onOpen?.();
    this.#onOpen = undefined;
    return end + 4;
  }

  #readControl(firstByte: number, payload: Buffer): void {
    if (firstByte === (FINAL | OPCODE.ping)) this.send(payload, OPCODE.pong);
    else if (firstByte === (FINAL | OPCODE.close))
      throw new Error(`The server hung up: ${payload.subarray(2)}`);
    else throw new Error(`The server sent a frame that starts with ${firstByte}.`);
  }
}

/** The end lies past the bytes if the frame is not all there. */
function payloadBounds(bytes: Buffer, at: number): [start: number, end: number] {
  const size = bytes[at + 1] ?? 0;
  const start = at + (size < 126 ? 2 : size === 126 ? 4 : 10);
  if (start > bytes.length) return [start, start];
  if (size < 126) return [start, start + size];
  return [start, start + (size === 126 ? bytes.readUInt16BE(at + 2) : bytes.readUInt32BE(at + 6))];
}
