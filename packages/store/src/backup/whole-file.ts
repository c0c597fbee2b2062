import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { link, open, rename, rm } from "node:fs/promises";
import { dirname } from "node:path";

function refuseExisting(file: string): void {
  if (existsSync(file)) throw new Error(`${file} already exists; name a new file.`);
}

async function flush(path: string): Promise<void> {
  const handle = await open(path);
  await handle.sync().finally(() => handle.close());
}

/** Has `write` fill a draft, which gets the name `file` only once it is whole and on disk. */
export async function createWholeFile(file: string, write: (draft: string) => Promise<void>): Promise<void> {
  refuseExisting(file);
  const draft = `${file}.${randomBytes(4).toString("hex")}.partial`;
  try {
    await (await open(draft, "wx", 0o600)).close();
    await write(draft);
    await flush(draft);
    // A link never replaces a file that has appeared meanwhile, but some file systems have no links.
    await link(draft, file).catch(() => {
      refuseExisting(file);
      return rename(draft, file);
    });
    // Nor can all of them flush a folder.
    await flush(dirname(file)).catch(() => {});
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    throw syscall ? new Error(`Cannot finish ${file} (${message}).`) : error;
  } finally {
    await rm(draft, { force: true }).catch(() => {});
  }
}
