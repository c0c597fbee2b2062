import type { ReactNode } from "react";
import { focusCanvasAfterClick } from "../../editor/chrome/focus.ts";
import { CommandButton } from "../../editor/commands/command-button.tsx";
import { useEditor, useEditorValue } from "../../editor/editor-context.ts";
import { Panel } from "../../ui/panel.tsx";
import { staged } from "../../versions/history-state.ts";
import { SHADING_COMMANDS } from "../view-commands.ts";
import { CURVATURE_COLORS, curvatureRange, spaceShading } from "../view-state.ts";
import styles from "./shading-bar.module.css";

const MEASURES = {
  gaussian: { name: "Gaussian curvature", power: "⁻²" },
  mean: { name: "Mean curvature", power: "⁻¹" },
};

function numberText(value: number): string {
  const text = value < 1e-3 || value >= 1e5 ? value.toExponential(1) : String(Number(value.toPrecision(2)));
  return text.replace("-", "−");
}

function Legend({ name, power }: (typeof MEASURES)["mean"]): ReactNode {
  const editor = useEditor();
  const units = useEditorValue(() => editor.design.units);
  const range = useEditorValue(curvatureRange.read);
  if (range === undefined) return null;
  return (
    <figure className={styles.legend}>
      <figcaption>
        {name}, {units}
        {power}
      </figcaption>
      <div
        className={styles.scale}
        style={{ background: range ? `linear-gradient(90deg, ${CURVATURE_COLORS})` : CURVATURE_COLORS[2] }}
      />
      <p>
        <span>{range > 0 && `≤ −${numberText(range)}`}</span>
        <span>{range > 0 ? "0" : "0 everywhere"}</span>
        <span>{range > 0 && `≥ ${numberText(range)}`}</span>
      </p>
    </figure>
  );
}

/** How surfaces are drawn, and what their colours mean. */
export function ShadingBar(): ReactNode {
  const shading = useEditorValue(spaceShading.read);
  const coveredByVersion = useEditorValue((state) => staged.read(state) !== undefined);
  if (coveredByVersion) return null;
  return (
    <Panel className={styles.bar}>
      <fieldset aria-label="Shading">
        {Object.values(SHADING_COMMANDS).map((command) => (
          <CommandButton key={command.label} command={command} onClick={focusCanvasAfterClick} />
        ))}
      </fieldset>
      {(shading === "gaussian" || shading === "mean") && <Legend {...MEASURES[shading]} />}
    </Panel>
  );
}
