import type { Curve, Point3 } from "@tautline/geometry";
import { Amphora, Cuboid, Grid2x2Plus, Layers, SplinePointer } from "lucide-react";
import { rightPanel } from "../editor/chrome/right-panel.ts";
import type { Command } from "../editor/commands/command.ts";
import { freeArea, toDesign } from "../editor/model/camera.ts";
import type { EditorModel } from "../editor/model/editor-model.ts";
import { editableSurface } from "./editing/choosing.ts";
import { makingOf, startMaking } from "./editing/making.ts";
import { NET_COMMANDS } from "./editing/net-commands.ts";
import { extruding, FIGURES, lofting, type Recipe, revolving } from "./editing/recipes.ts";
import { makeTensor } from "./editing/surface-edits.ts";
import { takeSpaceTool, toolInSpace } from "./editing/tools.ts";
import { inSpace, type SpaceTool } from "./state.ts";
import { spaceOrbit } from "./view-state.ts";

const MOST_CURVES = 100;

/** A new figure's share of the view's shorter side. */
const FIGURE_SHARE = 0.5;

function make(editor: EditorModel, recipe: Recipe): void {
  takeSpaceTool(editor, "select");
  startMaking(editor, recipe);
  inSpace.write(editor, true);
  rightPanel.write(editor, "inspector");
  editor.prefer({ panels: true });
}

function fromCurves(label: string, least: number, recipe: (curves: Curve[]) => Recipe): Command {
  return {
    label,
    group: "Surface",
    edits: true,
    contextual: true,
    enabled: ({ state, design }) =>
      !makingOf(state) &&
      state.selection
        .slice(0, MOST_CURVES)
        .reduce((sum, id) => sum + (design.shape(id)?.curves.length ?? 0), 0) >= least,
    run(editor) {
      editor.state.toolState.finish?.();
      const curves = editor.selectedCurves.map(({ curve }) => curve);
      if (curves.length > MOST_CURVES) editor.notify(`${label} takes at most ${MOST_CURVES} curves at once.`);
      else make(editor, recipe(curves));
    },
  };
}

function figure(name: keyof typeof FIGURES, noun: string): Command {
  return {
    label: `Insert a ${noun}`,
    group: "Surface",
    edits: true,
    run(editor) {
      const { camera, insets } = editor.state;
      const free = freeArea(camera, insets);
      const { target, zoom } = inSpace.read(editor.state)
        ? spaceOrbit.read(editor.state)
        : { target: [...toDesign(camera, free.middle), 0], zoom: camera.zoom };
      const size = (FIGURE_SHARE * Math.min(...free.size)) / zoom;
      const step = 10 ** Math.floor(Math.log10(size / 2));
      const centre = target.map((value) => step * Math.round(value / step) || 0) as Point3;
      make(editor, FIGURES[name](centre, size));
    },
  };
}

function tool(name: SpaceTool, look: Pick<Command, "label" | "icon" | "shelf" | "keys">): Command {
  return {
    ...look,
    group: "Surface",
    edits: true,
    offered: ({ state }) => inSpace.read(state),
    active: ({ state }) => toolInSpace(state) === name,
    run: (editor) => takeSpaceTool(editor, name),
  };
}

export const SURFACE_COMMANDS = {
  revolve: {
    ...fromCurves("Revolve", 1, revolving),
    icon: Amphora,
    shelf: "revolve",
    active: ({ state }) => makingOf(state)?.recipe.title === "Revolve",
  },
  extrude: { ...fromCurves("Extrude", 1, extruding), icon: Cuboid },
  loft: { ...fromCurves("Loft", 2, lofting), icon: Layers },
  insertSphere: figure("sphere", "sphere"),
  insertTorus: figure("torus", "torus"),
  insertCatenoid: figure("catenoid", "catenoid"),
  insertHyperboloid: figure("hyperboloid", "hyperboloid"),
  insertParaboloid: figure("paraboloid", "hyperbolic paraboloid"),
  insertHelicoid: figure("helicoid", "helicoid"),
  insertHelix: figure("helix", "helix"),
  insertSpiral: figure("spiral", "hyperbolic spiral"),
  pullSurface: tool("pull", { label: "Pull the surface", icon: SplinePointer, shelf: "pull" }),
  refineLocally: tool("refine", { label: "Refine locally", icon: Grid2x2Plus, shelf: "refine", keys: ["K"] }),
  makeTensor: {
    label: "Make the T-spline a tensor surface",
    group: "Surface",
    edits: true,
    contextual: true,
    enabled: (editor) => editableSurface(editor)?.surface.spec.kind === "t-spline",
    run(editor) {
      const target = editableSurface(editor);
      if (target) makeTensor(editor, target);
    },
  },
  ...NET_COMMANDS,
} satisfies Record<string, Command>;
