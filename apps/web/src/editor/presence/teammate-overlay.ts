import type { LiveDesign } from "@tautline/document";
import type { Scene } from "../canvas/scene.ts";
import { drawHalo } from "../canvas/shapes.ts";
import type { Teammate } from "./teammates.ts";

export function drawTeammates(scene: Scene, design: LiveDesign, teammates: Iterable<Teammate>): void {
  for (const { selection, user } of teammates) {
    for (const id of selection) drawHalo(scene, design.shape(id), user.color);
  }
}
