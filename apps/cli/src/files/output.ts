import {
  accessSync,
  type BigIntStats,
  constants,
  fstatSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { appendFile } from "node:fs/promises";
import { basename, dirname, isAbsolute, join } from "node:path";
import { UsageError } from "../failure.ts";
import { cannot, codeOf, fileFailure } from "./file-failure.ts";
import { replaceFile } from "./replace-file.ts";

type Write = (bytes: Uint8Array) => Promise<void>;

/** A file that the shell has opened for us, and that must therefore keep its identity. */
const OPEN_FILE = /^\/(dev\/(stderr|fd\/\d+)|proc\/self\/fd\/\d+)$/;

async function writeStandardOutput(bytes: Uint8Array): Promise<void> {
  // Node's stream for a file takes a short write, as on a full disk, for success.
  if (fstatSync(1).isFile()) return writeFileSync(1, bytes);
  await new Promise<void>((resolve, reject) => {
    process.stdout.write(bytes, (error) => (error ? reject(error) : resolve()));
  });
}

/** Where a chain of links ends, even if no file is there yet. */
function followLinks(path: string): string {
  const folder = realpathSync.native(dirname(path));
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return join(folder, basename(path));
  const target = readlinkSync(path);
  return followLinks(isAbsolute(target) ? target : `${folder}/${target}`);
}

function isInput(output: BigIntStats, inputPath: string): boolean {
  try {
    const input = inputPath === "-" ? fstatSync(0, { bigint: true }) : statSync(inputPath, { bigint: true });
    return input.dev === output.dev && input.ino === output.ino;
  } catch {
    // Reading it will say what is wrong.
    return false;
  }
}

function chooseWrite(path: string, inputPath: string): Write {
  if (path === "-" || path === "/dev/stdout") return writeStandardOutput;
  const existing = statSync(path, { bigint: true, throwIfNoEntry: false });
  if (existing?.isDirectory() || path.endsWith("/")) throw cannot("write", path, "it is a folder");
  if (existing) {
    accessSync(path, constants.W_OK);
    if (!existing.isFile() || OPEN_FILE.test(path)) return (bytes) => appendFile(path, bytes);
    if (isInput(existing, inputPath)) {
      throw new UsageError(`${path} is both the input and the output. Give the output another name.`);
    }
  }
  const target = followLinks(path);
  accessSync(dirname(target), constants.W_OK);
  return (bytes) => replaceFile(target, bytes);
}

/** Checks that `path` can be written, before any time is spent on the input, and returns what writes it. */
export function prepareOutput(path: string, inputPath: string): Write {
  const name = path === "-" ? "standard output" : path;
  try {
    const write = chooseWrite(path, inputPath);
    return (bytes) =>
      write(bytes).catch((error) => {
        // The reader has all that it wants, as `head` does.
        if (codeOf(error) !== "EPIPE") throw fileFailure("write", name, error);
      });
  } catch (error) {
    throw fileFailure("write", name, error);
  }
}
