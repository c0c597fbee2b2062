import type { Choices, Conflict, Design } from "@tautline/document";

/** Ours is the origin, and theirs is the branch. */
export interface Preview {
  base: Design;
  ours: Design;
  theirs: Design;
  conflicts: Conflict[];
  revision: string;
}

function contentsOf({ ours, theirs, conflicts }: Preview): Map<string, string> {
  const sides = [ours, theirs].map(({ shapes }) => new Map(shapes.map((shape) => [shape.id, shape])));
  return new Map(
    conflicts.map((conflict) => [
      conflict.id,
      JSON.stringify([conflict, ...sides.map((shapes) => shapes.get(conflict.shapeId))]),
    ]),
  );
}

/** The choices that still stand in a newer preview, because their shapes are as they were. */
export function keptChoices(choices: Choices, before: Preview, after: Preview): Choices {
  const [earlier, later] = [contentsOf(before), contentsOf(after)];
  return Object.fromEntries(Object.entries(choices).filter(([id]) => earlier.get(id) === later.get(id)));
}
