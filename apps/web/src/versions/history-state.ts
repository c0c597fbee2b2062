import type { Difference } from "@tautline/document";
import type { EditorModel } from "../editor/model/editor-model.ts";
import { defineSlice, type Slice } from "../editor/model/slice.ts";
import type { Version } from "./version-api.ts";

export interface Staged {
  readonly version: Version;
  /** What the version is compared with. Without it, it is shown alone. */
  readonly against?: Version | "live";
  /** The shape that the view has zoomed to. */
  readonly shapeId?: string;
}

/** What this screen shows in place of the live design. */
export const staged: Slice<Staged | undefined> = defineSlice<Staged | undefined>(undefined);

export interface Findings {
  readonly differences: readonly Difference[];
  readonly done: boolean;
}

export const NO_FINDINGS: Findings = { differences: [], done: false };

/** The stage compares, and the panel lists what it finds. */
export const findings: Slice<Findings> = defineSlice(NO_FINDINGS);

export type VersionTask = "restore" | "rename" | "branch" | "share";

export const versionDialog = defineSlice<{ task: VersionTask; version: Version } | undefined>(undefined);

/** The save form is to take the focus. */
export const nameWanted: Slice<boolean> = defineSlice(false);

/** Writes what is on the screen but not yet in the document: a half-typed field, a half-drawn curve. */
export function settle(editor: EditorModel): void {
  const focused = document.activeElement;
  if (focused instanceof HTMLInputElement && !focused.closest("[data-version-form]")) focused.blur();
  editor.state.toolState.finish?.();
}

export function stage(editor: EditorModel, next: Staged): void {
  settle(editor);
  findings.write(editor, NO_FINDINGS);
  staged.write(editor, next);
}

export function backToLive(editor: EditorModel): void {
  staged.write(editor, undefined);
  findings.write(editor, NO_FINDINGS);
}

/** Brings the names on the stage up to date. */
export function restage(editor: EditorModel, versions: readonly Version[]): void {
  const now = staged.read(editor.state);
  if (!now) return;
  const latest = (old: Version): Version => versions.find(({ id }) => id === old.id) ?? old;
  const against = typeof now.against === "object" ? latest(now.against) : now.against;
  staged.write(editor, { ...now, version: latest(now.version), against });
}
