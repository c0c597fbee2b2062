import { Blend, Box, Circle, Cone, Globe, type LucideIcon, Rainbow, Target } from "lucide-react";
import type { Command } from "../editor/commands/command.ts";
import type { EditorModel } from "../editor/model/editor-model.ts";
import { ANGLES, type Angles } from "./orbit.ts";
import { inSpace } from "./state.ts";
import { fitInSpace, moveOrbit, type Shading, spaceOrbit, spaceShading } from "./view-state.ts";

const isOpen = ({ state }: EditorModel): boolean => inSpace.read(state);

function standardView(label: string, angles: Angles, key: string): Command {
  return {
    label,
    group: "View",
    keys: [key],
    offered: isOpen,
    active({ state }) {
      const { yaw, pitch } = spaceOrbit.read(state);
      return yaw === angles.yaw && pitch === angles.pitch;
    },
    run(editor) {
      moveOrbit(editor, (orbit) => ({ ...orbit, ...angles }));
      fitInSpace(editor);
    },
  };
}

function shadingCommand(shading: Shading, label: string, icon: LucideIcon, key: string): Command {
  return {
    label,
    group: "View",
    icon,
    keys: [key],
    offered: isOpen,
    active: ({ state }) => spaceShading.read(state) === shading,
    run: (editor) => spaceShading.write(editor, shading),
  };
}

export const STANDARD_VIEW_COMMANDS = {
  frontView: standardView("Front", ANGLES.front, "Shift+4"),
  topView: standardView("Top", ANGLES.top, "Shift+5"),
  rightView: standardView("Right", ANGLES.right, "Shift+6"),
  isometricView: standardView("Isometric", ANGLES.isometric, "Shift+7"),
};

export const SHADING_COMMANDS = {
  shaded: shadingCommand("shaded", "Shaded", Circle, "Shift+S"),
  wireframe: shadingCommand("wireframe", "Wireframe", Globe, "Shift+W"),
  zebra: shadingCommand("zebra", "Zebra stripes", Rainbow, "Shift+Z"),
  gaussianCurvature: shadingCommand("gaussian", "Gaussian curvature", Target, "Shift+K"),
  meanCurvature: shadingCommand("mean", "Mean curvature", Blend, "Shift+N"),
};

export const SPACE_VIEW_COMMANDS = {
  toggleSpace: {
    label: "3D view",
    group: "View",
    icon: Box,
    shelf: "space",
    keys: ["Shift+3"],
    active: isOpen,
    run(editor) {
      editor.setTool("select");
      inSpace.write(editor, !isOpen(editor));
    },
  },
  ...STANDARD_VIEW_COMMANDS,
  togglePerspective: {
    label: "Perspective",
    group: "View",
    icon: Cone,
    keys: ["Shift+8"],
    offered: isOpen,
    active: ({ state }) => spaceOrbit.read(state).perspective,
    run: (editor) => moveOrbit(editor, (orbit) => ({ ...orbit, perspective: !orbit.perspective })),
  },
  ...SHADING_COMMANDS,
} satisfies Record<string, Command>;
