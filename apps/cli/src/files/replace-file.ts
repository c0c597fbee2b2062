import { randomBytes } from "node:crypto";
import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFile,
} from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function copyPermissions(path: string, descriptor: number): void {
  const old = statSync(path, { throwIfNoEntry: false });
  if (!old) return;
  try {
    fchmodSync(descriptor, old.mode & 0o777);
    fchownSync(descriptor, old.uid, old.gid);
  } catch {
    // Only root may give a file away, and some file systems have no permissions.
  }
}

/** Afterwards `path` holds either all of `bytes` or what it held before, even if the run is stopped. */
export async function replaceFile(path: string, bytes: Uint8Array): Promise<void> {
  const temporary = join(dirname(path), `.tautline-${randomBytes(6).toString("hex")}.tmp`);
  const cleanUp = (): void => {
    rmSync(temporary, { force: true });
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  };
  const stop = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  // Only for this while: a handler would keep Ctrl+C waiting until a long conversion had ended.
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    const descriptor = openSync(temporary, "wx");
    try {
      copyPermissions(path, descriptor);
      await promisify(writeFile)(descriptor, bytes);
      await promisify(fsync)(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, path);
  } finally {
    cleanUp();
  }
}
