import type { Design } from "@tautline/document";
import type { ReactNode } from "react";
import type { Layer, Look } from "./sheet.ts";
import { Stage, type StageProps } from "./stage.tsx";
import { StillDesign } from "./still-design.ts";
import { showsSurface, threeQuarter } from "./three-quarter.ts";

export interface ViewLayer extends Look {
  /** Told from the last one by identity, so keep the object while it has not changed. */
  readonly design: Design;
}

interface DesignViewProps extends Pick<StageProps, "label" | "focus" | "insets" | "yieldsScrolling"> {
  /** From bottom to top. Without a tint, shapes have their own styles. */
  layers: readonly ViewLayer[];
}

const stills = { plain: new WeakMap<Design, StillDesign>(), styled: new WeakMap<Design, StillDesign>() };

function toLayer({ design, ...look }: ViewLayer, turned: boolean): Layer {
  const plain = look.tint !== undefined;
  const known = plain ? stills.plain : stills.styled;
  const still = known.get(design) ?? new StillDesign(design, plain);
  known.set(design, still);
  return { ...look, design: turned ? threeQuarter(still) : still };
}

/** Designs drawn over each other at their true sizes, to pan and zoom. It fills its parent, and turns to show surfaces. */
export function DesignView({ layers, ...props }: DesignViewProps): ReactNode {
  const turned = layers.some(({ design }) => showsSurface(design));
  // By key, so that the view is fitted afresh when it turns.
  return <Stage key={String(turned)} layers={layers.map((layer) => toLayer(layer, turned))} {...props} />;
}
