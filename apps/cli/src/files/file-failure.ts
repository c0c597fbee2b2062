import { getSystemErrorMap } from "node:util";
import { Failure } from "../failure.ts";

type Action = "read" | "write";

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "you do not have permission",
  EPERM: "you do not have permission",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of its path is not a folder",
  ENOSPC: "the disk is full",
  ELOOP: "its symbolic links form a loop",
};

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

export function cannot(action: Action, name: string, cause: string): Failure {
  return new Failure(`Cannot ${action} ${name}: ${cause}.`);
}

/** An error from the operating system, in plain words. Any other is returned as it is. */
export function fileFailure(action: Action, name: string, error: unknown): unknown {
  const { code = "", errno } = error as NodeJS.ErrnoException;
  if (errno === undefined) return error;
  if (code === "ENOENT")
    return cannot(action, name, `there is no such ${action === "read" ? "file" : "folder"}`);
  return cannot(action, name, CAUSES[code] ?? getSystemErrorMap().get(errno)?.[1] ?? code);
}
