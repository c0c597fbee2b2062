import type { ReactNode } from "react";
import { formatNumber } from "../../ui/number-text.ts";
import { Slider } from "../../ui/slider.tsx";
import { CommandButton } from "../commands/command-button.tsx";
import { useEditor, useEditorValue } from "../editor-context.ts";
import { Note, Section } from "../inspector/section.tsx";
import type { EditorModel } from "../model/editor-model.ts";
import { BasisPlot } from "./basis-plot.tsx";
import { CuttingControls } from "./cutting-controls.tsx";
import { MOST_CURVES, MOST_STRETCHES } from "./in-view.ts";
import styles from "./mathematics.module.css";
import { OVERLAY_COMMANDS } from "./mathematics-commands.ts";
import { leadCurve } from "./mathematics-state.ts";
import { MeasureList } from "./measure-list.tsx";
import { MOST_PATH_DEGREE, MOST_WITH_PATHS, pathDegree } from "./paths-overlay.ts";
import { stretchesOf } from "./stretches.ts";

/** Says so if the selection is more than the chosen overlays cover. */
function limitNote({ state: { preferences, selection }, design }: EditorModel): string | undefined {
  const { convexHull, knots, curvatureComb, inflections, paths, construction } = preferences;
  const byStretch = knots || curvatureComb || inflections || paths;
  if (!(byStretch || convexHull || construction)) return undefined;
  const curves = selection.slice(0, MOST_CURVES + 1).flatMap((id) => design.shape(id)?.curves ?? []);
  if (curves.length > MOST_CURVES) return `Overlays show on the first ${MOST_CURVES} curves.`;
  if (paths && curves.some(({ curve }) => pathDegree(curve) > MOST_PATH_DEGREE)) {
    return `Paths are drawn up to degree ${MOST_PATH_DEGREE}.`;
  }
  const crowded =
    byStretch &&
    curves.flatMap(({ curve }) => stretchesOf(curve)).length > (paths ? MOST_WITH_PATHS : MOST_STRETCHES);
  return crowded
    ? "Overlays cover part of a selection this large. Zoom in on what you want to see."
    : undefined;
}

export function MathematicsSection(): ReactNode {
  const editor = useEditor();
  const shown = useEditorValue(() => leadCurve(editor) !== undefined);
  const { curvatureComb, combScale, construction, basisPlot } = useEditorValue((state) => state.preferences);
  const scrubbed = useEditorValue(() => (construction ? leadCurve(editor) : undefined));
  const plotted = useEditorValue(() => (basisPlot ? editor.activeCurve : undefined));
  const note = useEditorValue(() => limitNote(editor));
  if (!shown) return null;
  const scaleComb = (power: number): void => editor.prefer({ combScale: 2 ** power });
  return (
    <Section title="Mathematics">
      <div className={styles.toggles}>
        {Object.entries(OVERLAY_COMMANDS).map(([name, command]) => (
          <CommandButton key={name} command={command} />
        ))}
      </div>
      {note && <Note>{note}</Note>}
      {curvatureComb && (
        <Slider
          label="Comb scale"
          value={Math.log2(combScale)}
          min={-3}
          max={3}
          step={0.1}
          onChange={scaleComb}
          onCommit={scaleComb}
        >
          ×{formatNumber(Number(combScale.toPrecision(2)))}
        </Slider>
      )}
      {scrubbed && <CuttingControls curve={scrubbed} />}
      {plotted && <BasisPlot active={plotted} />}
      {basisPlot && !plotted && <Note>Select one shape to see its basis functions.</Note>}
      <MeasureList />
    </Section>
  );
}
