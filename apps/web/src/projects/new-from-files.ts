import { emptyDesign, LIMITS } from "@tautline/document";
import { createProject } from "../api/client.ts";
import { type Arrival, importFiles } from "../files/import/import-files.ts";
import { handOverReports, importState } from "../files/import/import-state.ts";
import { gatherShapes } from "../files/import/placing.ts";
import { Room } from "../files/import/room.ts";
import { enterNew } from "./project-actions.ts";

/** Makes one project of the files, named after the first, and opens it. */
export function newFromFiles(files: readonly File[]): void {
  importFiles(files, { units: emptyDesign().units, take: startWith });
}

async function startWith({ readings, firstName, reports }: Arrival): Promise<unknown> {
  const { units } = readings[0]?.design ?? emptyDesign();
  const shapes = gatherShapes(readings, units);
  const room = new Room();
  for (const shape of shapes) room.add(shape);
  const stem = firstName.replace(/(\.tautline)?\.[^.]*$/i, "").trim();
  const name = stem.slice(0, LIMITS.nameLength).replace(/\p{Surrogate}/gu, "") || "Untitled";
  // A request that has been sent cannot be called back.
  importState.setState({ progress: { label: "Making the project" } });
  const creation = createProject(name, { ...emptyDesign(), units, shapes }).then((project) => {
    handOverReports(reports);
    return project;
  });
  return enterNew(creation);
}
