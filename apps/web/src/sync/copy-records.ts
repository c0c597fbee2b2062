import type { Role } from "@tautline/document";
import * as z from "zod";

/*
 * What this device knows of its local copies. It is in localStorage, which every tab reads at once and
 * hears about, and this file loads no Yjs, so that the project list can use it.
 */

const recordSchema = z.object({
  projectId: z.string(),
  token: z.string().optional(),
  name: z.string(),
  role: z.enum(["editor", "owner"]),
  user: z.object({ name: z.string(), color: z.string() }),
  /** Editing was taken away with work unsent. The copy is then only for download, and is never sent. */
  heldBack: z.boolean().optional(),
});

export type CopyRecord = z.infer<typeof recordSchema>;
export type CopyAddress = Pick<CopyRecord, "projectId" | "token">;

const RECORD = "tautline-copy/";
const MARK = "tautline-unsent/";

/** Each way into a project has its own copy, so work done by one link is never sent by another. */
export function copyKey({ projectId, token = "" }: CopyAddress): string {
  return `${RECORD}${projectId}/${token}`;
}

/** A tab with unsent work leaves a mark, under this prefix and its own id. */
export function markPrefix({ projectId, token = "" }: CopyAddress): string {
  return `${MARK}${projectId}/${token}/`;
}

export function isCopyRole(role: Role | undefined): role is CopyRecord["role"] {
  return recordSchema.shape.role.safeParse(role).success;
}

function entries(prefix: string): [key: string, value: string][] {
  try {
    return Object.entries(localStorage).filter(([key]) => key.startsWith(prefix));
  } catch {
    // The browser forbids storage, so there is nothing in it.
    return [];
  }
}

export function listCopies(): CopyRecord[] {
  return entries(RECORD).flatMap(([, text]) => {
    try {
      return [recordSchema.parse(JSON.parse(text))];
    } catch {
      return [];
    }
  });
}

export function findCopy(address: CopyAddress): CopyRecord | undefined {
  return listCopies().find((record) => copyKey(record) === copyKey(address));
}

/** Throws if storage is forbidden or full. */
export function writeRecord(record: CopyRecord): void {
  localStorage.setItem(copyKey(record), JSON.stringify(record));
}

export function readMarks(address: CopyAddress): [key: string, value: string][] {
  return entries(markPrefix(address));
}

export function hasUnsentWork(record: CopyRecord): boolean {
  return record.heldBack === true || readMarks(record).length > 0;
}

export function eraseCopy(address: CopyAddress): void {
  try {
    for (const [key] of readMarks(address)) localStorage.removeItem(key);
    localStorage.removeItem(copyKey(address));
    indexedDB.deleteDatabase(copyKey(address));
  } catch {
    // The browser forbids storage, so there is nothing in it.
  }
}
