import { History, Layers, type LucideIcon, MessageCircle, SlidersHorizontal } from "lucide-react";
import type { ComponentType, ReactNode } from "react";
import { CommentsPanel } from "../../comments/comments-panel.tsx";
import { Panel } from "../../ui/panel.tsx";
import { HistoryPanel } from "../../versions/history-panel.tsx";
import { Inspector } from "../inspector/inspector.tsx";
import { renaming } from "../layers/layer-edits.ts";
import { LayersPanel } from "../layers/layers-panel.tsx";
import type { EditorState } from "../model/editor-model.ts";
import { Boundary } from "./boundary.tsx";
import styles from "./frame.module.css";
import { type RightPanel, rightPanel } from "./right-panel.ts";

export interface SidePanel {
  readonly label: string;
  readonly icon: LucideIcon;
  readonly side: "left" | "right";
  /** The panel hides while this renders nothing. */
  readonly Content: ComponentType;
  /** A right click in it opens the selection's context menu. */
  readonly contextMenu?: boolean;
  /** The project bar opens it, so a phone needs no button for its sheet. */
  readonly openedElsewhere?: boolean;
  isOpen(state: EditorState): boolean;
  /** A command is waiting on it, so a phone must bring its sheet up. */
  isNeeded?(state: EditorState): boolean;
}

function inTurn(name: RightPanel): Pick<SidePanel, "side" | "openedElsewhere" | "isOpen" | "isNeeded"> {
  const isOpen = (state: EditorState): boolean => rightPanel.read(state) === name;
  return { side: "right", openedElsewhere: true, isOpen, isNeeded: isOpen };
}

/** On a tablet they share the right side, and on a phone each is a bottom sheet with its own button. */
export const SIDE_PANELS: readonly SidePanel[] = [
  {
    label: "Layers",
    icon: Layers,
    side: "left",
    Content: LayersPanel,
    contextMenu: true,
    isOpen: ({ preferences }) => preferences.layersPanel,
    isNeeded: (state) => renaming.read(state) !== undefined,
  },
  {
    label: "Inspector",
    icon: SlidersHorizontal,
    side: "right",
    Content: Inspector,
    isOpen: (state) => rightPanel.read(state) === "inspector",
  },
  { label: "History", icon: History, Content: HistoryPanel, ...inTurn("history") },
  { label: "Comments", icon: MessageCircle, Content: CommentsPanel, ...inTurn("comments") },
];

interface SideProps {
  side: SidePanel["side"] | "bottom";
  panels: readonly SidePanel[];
}

export function Side({ side, panels }: SideProps): ReactNode {
  return (
    <div className={styles.side} data-side={side}>
      {panels.map(({ label, Content, contextMenu }) => (
        <Panel
          key={label}
          className={styles.panel}
          role="complementary"
          aria-label={label}
          data-context-menu={contextMenu}
        >
          <Boundary name={label}>
            <Content />
          </Boundary>
        </Panel>
      ))}
    </div>
  );
}
