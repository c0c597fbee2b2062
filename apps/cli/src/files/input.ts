import { createReadStream, fstatSync, type Stats, statSync } from "node:fs";
import { FILE_LIMITS } from "@tautline/formats";
import { cannot, fileFailure } from "./file-failure.ts";

export function inputName(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** Stops at the limit, so a huge file or an endless pipe is refused at once. */
export async function readInput(path: string): Promise<Uint8Array> {
  const name = inputName(path);
  const tooLarge = cannot("read", name, `it is larger than the limit of ${FILE_LIMITS.bytes / 2 ** 20} MiB`);
  // Standard input may be a socket, which cannot be opened by name.
  const standard = path === "-" || path === "/dev/stdin";
  try {
    const stats: Stats = standard ? fstatSync(0) : statSync(path);
    if (stats.isDirectory()) throw cannot("read", name, "it is a folder");
    if (stats.size > FILE_LIMITS.bytes) throw tooLarge;
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of standard ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      if (size > FILE_LIMITS.bytes) throw tooLarge;
      chunks.push(chunk);
    }
    const whole = Buffer.concat(chunks, size);
    // As in a browser: a Buffer's `slice` shares its memory, where a Uint8Array's copies.
    return new Uint8Array(whole.buffer, whole.byteOffset, size);
  } catch (error) {
    throw fileFailure("read", name, error);
  }
}
