import { Layers, type LucideIcon, SlidersHorizontal } from "lucide-react";
import type { ComponentType, ReactNode } from "react";
import { Panel } from "../../ui/panel.tsx";
import { Inspector } from "../inspector/inspector.tsx";
import { renaming } from "../layers/layer-edits.ts";
import { LayersPanel } from "../layers/layers-panel.tsx";
import type { EditorState } from "../model/editor-model.ts";
import { Boundary } from "./boundary.tsx";
import styles from "./frame.module.css";

export interface SidePanel {
  readonly label: string;
  readonly icon: LucideIcon;
  readonly side: "left" | "right";
  /** The panel hides while this renders nothing. */
  readonly Content: ComponentType;
  /** A right click in it opens the selection's context menu. */
  readonly contextMenu?: boolean;
  isOpen(state: EditorState): boolean;
  /** A command is waiting on it, so a phone must bring its sheet up. */
  isNeeded?(state: EditorState): boolean;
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
  { label: "Inspector", icon: SlidersHorizontal, side: "right", Content: Inspector, isOpen: () => true },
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
