import { createHash } from "node:crypto";
import {
  type Choices,
  type Conflict,
  type Design,
  EditError,
  mergeDesigns,
  readDesign,
} from "@tautline/document";
import type { Queries } from "../connection.ts";
import { StoreError } from "../errors.ts";
import { announce } from "../events/announce.ts";
import { loadDocument } from "../log/log.ts";
import { rewriteDesign } from "../projects/versions.ts";

/** Ours is the origin, and theirs is the branch. */
interface Designs {
  base: Design;
  ours: Design;
  theirs: Design;
}

export interface MergePreview extends Designs {
  conflicts: Conflict[];
  /** Changes whenever the conflicts do, or anything in a shape that has one. */
  revision: string;
}

export interface MergeRequest {
  choices: Choices;
  /** That of the preview in which the choices were made. */
  revision?: string;
  authorId?: string;
}

function revisionOf(designs: Designs, conflicts: Conflict[]): string {
  const contested = new Set(conflicts.map(({ shapeId }) => shapeId));
  const hash = createHash("sha256").update(JSON.stringify(conflicts));
  for (const { shapes } of [designs.base, designs.ours, designs.theirs]) {
    hash.update(JSON.stringify(shapes.filter(({ id }) => contested.has(id))));
  }
  return hash.digest("hex");
}

async function committedDesign(queries: Queries, projectId: string): Promise<Design> {
  return readDesign((await loadDocument(queries, projectId)).ydoc);
}

function previewOf(designs: Designs): MergePreview {
  const { conflicts } = mergeDesigns(designs.base, designs.ours, designs.theirs);
  return { ...designs, conflicts, revision: revisionOf(designs, conflicts) };
}

export async function previewMerge(
  queries: Queries,
  projectId: string,
  originId: string,
): Promise<MergePreview> {
  const { base } = await queries.branch.findUniqueOrThrow({ where: { projectId }, select: { base: true } });
  const ours = await committedDesign(queries, originId);
  return previewOf({ base: JSON.parse(base), ours, theirs: await committedDesign(queries, projectId) });
}

function settle(designs: Designs, { choices, revision }: MergeRequest): Design {
  const present = previewOf(designs);
  const open = present.conflicts.filter(({ id }) => choices[id] === undefined).length;
  if (revision !== undefined && revision !== present.revision) {
    throw new StoreError("conflict", "The conflicts have changed since the preview. Look at them again.");
  }
  if (open > 0) {
    const count = open === 1 ? "1 conflict needs" : `${open} conflicts need`;
    throw new StoreError("conflict", `${count} a choice. Preview the merge, and choose a side for each.`);
  }
  if (revision === undefined && present.conflicts.length > 0) {
    throw new StoreError("conflict", "Choices need the revision of the preview in which they were made.");
  }
  return mergeDesigns(designs.base, designs.ours, designs.theirs, choices).design;
}

/** Returns the id of the origin's automatic version. A refusal is thrown, so that the transaction undoes it. */
export async function mergeBranch(
  transaction: Queries,
  projectId: string,
  originId: string,
  request: MergeRequest,
): Promise<string> {
  // The update locks the row, so that a second merge waits, and then starts from the new base.
  const { base, project } = await transaction.branch.update({
    where: { projectId },
    data: { mergedAt: new Date() },
    select: { base: true, project: { select: { name: true } } },
  });
  const theirs = await committedDesign(transaction, projectId);
  // The origin has now seen all of the branch, including what was chosen against.
  await transaction.branch.updateMany({ where: { projectId }, data: { base: JSON.stringify(theirs) } });
  await announce(transaction, projectId, "project");
  await announce(transaction, originId, "project");
  const replacedAs = { name: `Before merging “${project.name}”`, authorId: request.authorId };
  try {
    const replaced = await rewriteDesign(transaction, originId, replacedAs, (ours) =>
      settle({ base: JSON.parse(base), ours, theirs }, request),
    );
    return replaced.id;
  } catch (error) {
    if (!(error instanceof EditError)) throw error;
    throw new StoreError("conflict", `The merged design would pass a limit. ${error.message}`);
  }
}
