import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { shallow, useShallow } from "zustand/shallow";
import { inSpace } from "../../space/state.ts";
import { IconButton } from "../../ui/button.tsx";
import { classNames } from "../../ui/class-names.ts";
import { Panel } from "../../ui/panel.tsx";
import { CommandButton } from "../commands/command-button.tsx";
import { COMMANDS } from "../commands/commands.ts";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { panBy } from "../model/camera.ts";
import bars from "./bars.module.css";
import { focusCanvasAfterClick } from "./focus.ts";
import { useFormFactor } from "./form-factor.ts";
import styles from "./frame.module.css";
import { MainMenu } from "./main-menu.tsx";
import { SIDE_PANELS, Side, type SidePanel } from "./side-panels.tsx";
import { Toolbar } from "./toolbar.tsx";
import { ViewBar } from "./view-bar.tsx";

/** Fills what the panels leave of the canvas, and tells the editor where that is. */
function Clearing({ children }: { children: ReactNode }): ReactNode {
  const editor = useEditor();
  const element = useRef<HTMLDivElement>(null);

  // A layout effect, so that the canvas's first fit knows of the panels.
  useLayoutEffect(() => {
    const clearing = element.current;
    if (!clearing) return;
    const measure = (): void => {
      const { left, top, right, bottom } = clearing.getBoundingClientRect();
      const insets = { left, top, right: innerWidth - right, bottom: innerHeight - bottom };
      const { camera, insets: before } = editor.state;
      if (shallow(insets, before)) return;
      // When a sheet rises or falls, what was in the middle of the clearing stays there.
      const onlyBottom = shallow({ ...insets, bottom: before.bottom }, before);
      const shift = onlyBottom ? (before.bottom - insets.bottom) / 2 : 0;
      editor.set({ insets, camera: shift ? panBy(camera, [0, shift]) : camera });
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(clearing);
    return () => observer.disconnect();
  }, [editor]);

  return (
    <div ref={element} className={styles.clear}>
      {children}
    </div>
  );
}

interface FrameProps {
  topLeft: ReactNode;
  topRight: ReactNode;
  /** Placed in what the panels leave clear. */
  children: ReactNode;
}

/** Everything that floats over the canvas. */
export function Frame({ topLeft, topRight, children }: FrameProps): ReactNode {
  const formFactor = useFormFactor();
  const phone = formFactor === "phone";
  const rulers = useEditorValue((state) => state.preferences.rulers && !inSpace.read(state));
  const open = useEditorValue(
    useShallow((state) => SIDE_PANELS.filter((panel) => state.preferences.panels && panel.isOpen(state))),
  );
  const [sheet, setSheet] = useState<SidePanel>();
  const needed = useEditorValue((state) => SIDE_PANELS.find((panel) => panel.isNeeded?.(state)));
  if (phone && needed && needed !== sheet) setSheet(needed);
  if (sheet?.openedElsewhere && !needed) setSheet(undefined);
  const left = open.filter(({ side }) => side === "left" && formFactor === "desktop");

  return (
    <div className={styles.frame} data-rulers={rulers}>
      <header className={styles.top}>
        <Panel className={bars.bar}>
          <MainMenu />
          {topLeft}
          {!phone && (
            <CommandButton
              command={COMMANDS.toggleLayersPanel}
              className={bars.quiet}
              onClick={focusCanvasAfterClick}
            />
          )}
        </Panel>
        <Panel className={bars.bar}>{topRight}</Panel>
      </header>
      {!phone && <Side side="left" panels={left} />}
      {!phone && <Side side="right" panels={open.filter((panel) => !left.includes(panel))} />}
      <Clearing>{children}</Clearing>
      <div className={styles.bottom}>
        <Toolbar />
        <ViewBar />
        <Panel className={classNames(bars.bar, bars.corner)}>
          <CommandButton command={COMMANDS.palette} onClick={focusCanvasAfterClick} />
          {!phone && <CommandButton command={COMMANDS.shortcuts} onClick={focusCanvasAfterClick} />}
          {phone &&
            SIDE_PANELS.filter((panel) => !panel.openedElsewhere).map((panel) => (
              <IconButton
                key={panel.label}
                label={panel.label}
                pressed={panel === sheet}
                onClick={() => setSheet(panel === sheet ? undefined : panel)}
              >
                <panel.icon />
              </IconButton>
            ))}
        </Panel>
        {phone && sheet && <Side side="bottom" panels={[sheet]} />}
      </div>
    </div>
  );
}
