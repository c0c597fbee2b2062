import type { DesignInput } from "@tautline/document";
import { type ExternalToast, toast } from "sonner";
import { ProjectApi } from "../api/client.ts";
import { ApiError, request } from "../api/request.ts";
import { pageReturningHere } from "../people/return-path.ts";
import { eraseCopy, hasUnsentWork, listCopies } from "../sync/copy-records.ts";
import { enterProject, leaveFor } from "./enter-project.ts";
import styles from "./project-card.module.css";

interface Named {
  id: string;
  name: string;
}

/** Opens the project that is being made. Where guests are switched off, leads to signing in instead. */
export async function enterNew(creation: Promise<{ id: string }>): Promise<unknown> {
  try {
    return enterProject((await creation).id);
  } catch (error) {
    if (!(error instanceof ApiError && [401, 403].includes(error.status))) throw error;
    // Signing in cures no other refusal, such as that of a wrong origin.
    const me = await request<{ user: object | null; offers: { guests: boolean } }>("GET", "/me");
    if (me.user || me.offers.guests) throw error;
    return leaveFor(pageReturningHere("/sign-in"));
  }
}

export function startProject(name: string, design?: DesignInput): Promise<unknown> {
  return enterNew(request("POST", "/projects", { body: { name, design } }));
}

export function duplicate(api: ProjectApi): Promise<Named> {
  return api.request("POST", "/duplicate");
}

export function restore(id: string): Promise<void> {
  return new ProjectApi(id).request("POST", "/restore");
}

export function moveToBin(id: string): Promise<void> {
  return new ProjectApi(id).request("DELETE", "");
}

/** For a project that has just gone to the bin. Its copy on this device goes too, unless that holds more. */
export function offerUndo({ id, name }: Named, onRestored: () => Promise<unknown>): void {
  for (const copy of listCopies()) {
    if (copy.projectId === id && !hasUnsentWork(copy)) eraseCopy(copy);
  }
  const undo = (): Promise<unknown> =>
    restore(id).then(onRestored, (error: Error) => toast.error(error.message));
  toast(`Moved “${name}” to the bin`, { id, duration: 10_000, ...toastAction("Undo", undo) });
}

export function toastAction(label: string, onClick: () => unknown): ExternalToast {
  return {
    action: { label, onClick },
    classNames: { actionButton: styles.toastAction, title: styles.toastTitle },
  };
}

const BINNED = "tautline:binned";

/** From the editor: the list of projects then offers to undo it. */
export function leaveBinned(project: Named): Promise<unknown> {
  try {
    sessionStorage.setItem(BINNED, JSON.stringify(project));
  } catch {
    // Without storage, the way back is through the bin.
  }
  return leaveFor("/");
}

export function takeBinned(): Named | undefined {
  try {
    const note = sessionStorage.getItem(BINNED);
    sessionStorage.removeItem(BINNED);
    return note ? JSON.parse(note) : undefined;
  } catch {
    return undefined;
  }
}
