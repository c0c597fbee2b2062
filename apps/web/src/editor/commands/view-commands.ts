import type { ShapeView } from "@tautline/document";
import { Focus, Grid3x3, Hand, Maximize, Minus, Plus, Ruler } from "lucide-react";
import { unite } from "../model/box.ts";
import { fitBox, freeArea, zoomBy } from "../model/camera.ts";
import type { EditorModel } from "../model/editor-model.ts";
import { inkBox } from "../model/outline.ts";
import { type Command, toggleCommand, toolCommand } from "./command.ts";

const ZOOM_STEP = 1.5;

function zoom(editor: EditorModel, factor: number): void {
  const { camera, insets } = editor.state;
  editor.set({ camera: zoomBy(camera, factor, freeArea(camera, insets).middle) });
}

function zoomTo(editor: EditorModel, shapes: readonly ShapeView[]): void {
  const { camera, insets } = editor.state;
  editor.set({ camera: fitBox(camera, unite(shapes.map(inkBox)), insets) });
}

export const VIEW_COMMANDS = {
  hand: toolCommand("hand", { label: "Hand", icon: Hand, keys: ["H"], shelf: "hand" }),
  zoomIn: {
    label: "Zoom in",
    group: "View",
    icon: Plus,
    keys: ["=", "Shift++", "+", "Mod+="],
    run: (editor) => zoom(editor, ZOOM_STEP),
  },
  zoomOut: {
    label: "Zoom out",
    group: "View",
    icon: Minus,
    keys: ["-", "Mod+-"],
    run: (editor) => zoom(editor, 1 / ZOOM_STEP),
  },
  zoomToFit: {
    label: "Zoom to fit",
    group: "View",
    icon: Maximize,
    keys: ["Shift+1"],
    run: (editor) =>
      zoomTo(
        editor,
        editor.design.shapes.filter(({ hidden }) => !hidden),
      ),
  },
  zoomToSelection: {
    label: "Zoom to selection",
    group: "View",
    icon: Focus,
    keys: ["Shift+2"],
    contextual: true,
    enabled: ({ state }) => state.selection.length > 0,
    run: (editor) => zoomTo(editor, editor.selectedShapes),
  },
  zoomToActual: {
    label: "Zoom to 100%",
    group: "View",
    keys: ["Shift+0"],
    run: (editor) => zoom(editor, 1 / editor.state.camera.zoom),
  },
  toggleGrid: toggleCommand("grid", { label: "Grid", group: "View", icon: Grid3x3, keys: ["Shift+G"] }),
  toggleRulers: toggleCommand("rulers", { label: "Rulers", group: "View", icon: Ruler, keys: ["Shift+R"] }),
} satisfies Record<string, Command>;
