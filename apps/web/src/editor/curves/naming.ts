import type { LiveDesign } from "@tautline/document";

/** "Spline 1", or the first such name that no shape has. */
export function unusedName(design: LiveDesign, stem: string): string {
  const taken = new Set(design.shapes.map(({ name }) => name));
  let number = 1;
  while (taken.has(`${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}
