import type { ReactNode } from "react";
import { NumberField } from "../../../ui/number-field.tsx";
import { formatNumber } from "../../../ui/number-text.ts";
import { Slider } from "../../../ui/slider.tsx";
import { useEditor, useEditorValue } from "../../editor-context.ts";
import { adjust, adjustmentEnds } from "../adjusting.ts";
import { showGhosts } from "../ghosts.ts";
import styles from "../parameters.module.css";
import { TENSION_STEP } from "./scale.ts";
import { setTension, setTypedAlpha, tensionGhosts, tensionOf } from "./tension.ts";

/** The slider and the alpha of whatever is selected. It needs only an `EditorContext`. */
export function TensionControl(): ReactNode {
  const editor = useEditor();
  const tension = useEditorValue(() => tensionOf(editor));
  if (!tension) return null;
  const { targets, editable, min, value, mixed, alpha } = tension;
  const curves = targets.map(({ curve }) => curve);
  const word = value < 0 ? "Slack" : value > 0 ? "Taut" : "Plain";
  return (
    <div>
      <Slider
        label="Tension"
        {...{ value, min, mixed }}
        max={1}
        step={TENSION_STEP}
        detent={0}
        disabled={!editable}
        valueText={mixed ? "Mixed" : alpha === undefined ? word : `${word}, alpha ${formatNumber(alpha)}`}
        onChange={(next) => adjust(editor, curves, (draft) => setTension(draft, targets, next))}
        {...adjustmentEnds(editor)}
        whileInHand={() => showGhosts(editor, () => tensionGhosts(editor))}
      >
        <NumberField
          label="Alpha"
          value={alpha ?? 0}
          mixed={alpha === undefined}
          readOnly={!editable}
          onCommit={(typed) => editor.apply((draft) => setTypedAlpha(draft, targets, typed))}
        />
      </Slider>
      <p className={styles.ends} aria-hidden>
        <span>{min < 0 ? "Slack" : "Plain"}</span>
        {min < -0.3 && (
          <span className={styles.plain} style={{ left: `calc(7px + (100% - 14px) * ${min / (min - 1)})` }}>
            Plain
          </span>
        )}
        <span>Taut</span>
      </p>
    </div>
  );
}
