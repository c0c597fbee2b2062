import { type Units, unitFactor } from "@tautline/document";
import type { WriteOptions } from "@tautline/formats";
import { Fragment, type ReactNode } from "react";
import { parseLength } from "../../editor/inspector/length-text.ts";
import { NumberField } from "../../ui/number-field.tsx";
import { Select } from "../../ui/select.tsx";
import { UNIT_OPTIONS } from "../wording.ts";
import { type Choices, optionsOf } from "./choices.ts";

const SPACINGS = [
  { value: "parameter", label: "Even in parameter" },
  { value: "length", label: "Even in length" },
] as const;

const TOLERANCES = [
  { value: "automatic", label: "Automatic" },
  { value: "chosen", label: "Custom" },
] as const;
const FIRST_TOLERANCE_MM = 0.01;

const BACKGROUNDS = [
  { value: "none", label: "Transparent" },
  { value: "white", label: "White" },
  { value: "black", label: "Black" },
];

interface OptionFieldsProps {
  choices: Choices;
  /** The design's units. */
  own: Units;
  choose(change: Partial<Choices>): void;
}

/** A field for each option that the chosen format lists. */
export function OptionFields({ choices, own, choose }: OptionFieldsProps): ReactNode {
  const options = optionsOf(choices, own);
  const { units = own, tolerance } = options;
  const fields: Partial<Record<keyof WriteOptions, ReactNode>> = {
    units: (
      <Select
        label="Units"
        value={units}
        options={UNIT_OPTIONS}
        onChange={(chosen) => choose({ units: chosen === own ? undefined : chosen })}
      />
    ),
    tolerance: (
      <>
        <Select
          label="Tolerance"
          value={tolerance ? "chosen" : "automatic"}
          options={TOLERANCES}
          onChange={(way) => choose({ toleranceMm: way === "chosen" ? FIRST_TOLERANCE_MM : undefined })}
        />
        {tolerance && (
          <NumberField
            label={`Within (${units})`}
            value={tolerance}
            min={1e-10}
            step={10 ** Math.floor(Math.log10(tolerance))}
            parse={(text) => parseLength(text, units)}
            onCommit={(length) => choose({ toleranceMm: length * unitFactor(units, "mm") })}
          />
        )}
      </>
    ),
    count: (
      <NumberField
        label="Samples on each curve"
        value={choices.count}
        min={2}
        onCommit={(count) => choose({ count: Math.round(count) })}
      />
    ),
    spacing: (
      <Select
        label="Spacing"
        value={choices.spacing}
        options={SPACINGS}
        onChange={(spacing) => choose({ spacing })}
      />
    ),
    pixels: (
      <NumberField
        label="Longer side (pixels)"
        value={choices.pixels}
        min={1}
        onCommit={(pixels) => choose({ pixels: Math.round(pixels) })}
      />
    ),
    background: (
      <Select
        label="Background"
        value={choices.background ?? "none"}
        options={BACKGROUNDS}
        onChange={(color) => choose({ background: color === "none" ? undefined : color })}
      />
    ),
  };
  return Object.keys(options).map((name) => (
    <Fragment key={name}>{fields[name as keyof WriteOptions]}</Fragment>
  ));
}
