import type { ReactNode } from "react";
import { NumberField } from "../../../ui/number-field.tsx";
import { formatNumber } from "../../../ui/number-text.ts";
import { Slider } from "../../../ui/slider.tsx";
import { useEditor } from "../../editor-context.ts";
import { adjustmentEnds } from "../adjusting.ts";
import styles from "../parameters.module.css";
import { TENSION_STEP } from "./scale.ts";
import type { Tension } from "./tension.ts";

interface TensionSliderProps {
  label: string;
  /** The shape parameter's name. */
  name: string;
  tension: Omit<Tension, "targets">;
  onSlide: (tension: number) => void;
  onType: (alpha: number) => void;
  whileInHand?: () => () => void;
}

export function TensionSlider({
  label,
  name,
  tension,
  onSlide,
  onType,
  whileInHand,
}: TensionSliderProps): ReactNode {
  const editor = useEditor();
  const { editable, min, value, mixed, alpha } = tension;
  const word = value < 0 ? "Slack" : value > 0 ? "Taut" : "Plain";
  const reading = alpha === undefined ? word : `${word}, ${name.toLowerCase()} ${formatNumber(alpha)}`;
  return (
    <div>
      <Slider
        {...{ label, value, min, mixed, whileInHand }}
        max={1}
        step={TENSION_STEP}
        detent={0}
        disabled={!editable}
        valueText={mixed ? "Mixed" : reading}
        onChange={onSlide}
        {...adjustmentEnds(editor)}
      >
        <NumberField
          label={name}
          value={alpha ?? 0}
          mixed={alpha === undefined}
          readOnly={!editable}
          onCommit={onType}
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
