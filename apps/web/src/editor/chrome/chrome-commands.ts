import { Keyboard, PanelLeft, PanelsTopLeft, Search } from "lucide-react";
import { chooseTheme, chosenTheme, THEMES, type Theme } from "../../ui/theme.ts";
import { type Command, toggleCommand } from "../commands/command.ts";
import type { Vec } from "../model/box.ts";
import type { EditorState } from "../model/editor-model.ts";
import { contextMenuPlace, openDialog } from "./popups.ts";

function themeCommand(theme: Theme): Command {
  return {
    ...THEMES[theme],
    group: "View",
    active: () => chosenTheme() === theme,
    run(editor) {
      chooseTheme(theme);
      editor.redraw();
    },
  };
}

/** Under the row that has the focus, or else in the middle of what the panels leave clear. */
function keyboardMenuPlace({ camera, insets }: EditorState): Vec {
  const focused = document.activeElement;
  if (!focused?.closest("[data-context-menu]")) {
    return [
      (insets.left + camera.width - insets.right) / 2,
      (insets.top + camera.height - insets.bottom) / 2,
    ];
  }
  const row = document.getElementById(focused.getAttribute("aria-activedescendant") ?? "") ?? focused;
  const { left, width, bottom } = row.getBoundingClientRect();
  return [left + width / 2, bottom];
}

export const CHROME_COMMANDS = {
  toggleLayersPanel: {
    label: "Layers panel",
    group: "View",
    icon: PanelLeft,
    active: ({ state: { preferences } }) => preferences.panels && preferences.layersPanel,
    run(editor) {
      const { panels, layersPanel } = editor.state.preferences;
      editor.prefer({ panels: true, layersPanel: !(panels && layersPanel) });
    },
  },
  togglePanels: toggleCommand("panels", {
    label: "Panels",
    group: "View",
    icon: PanelsTopLeft,
    keys: ["Mod+\\"],
  }),
  lightTheme: themeCommand("light"),
  darkTheme: themeCommand("dark"),
  systemTheme: themeCommand("system"),
  palette: {
    label: "Find a command",
    group: "Help",
    icon: Search,
    keys: ["Mod+K"],
    run: (editor) => openDialog.write(editor, "palette"),
  },
  shortcuts: {
    label: "Keyboard shortcuts",
    group: "Help",
    icon: Keyboard,
    keys: ["?"],
    run: (editor) => openDialog.write(editor, "shortcuts"),
  },
  contextMenu: {
    label: "Context menu",
    group: "Help",
    keys: ["Shift+F10", "ContextMenu"],
    keyOnly: true,
    enabled: ({ state }) => state.toolState.cancel === undefined,
    run: (editor) => contextMenuPlace.write(editor, keyboardMenuPlace(editor.state)),
  },
} satisfies Record<string, Command>;
