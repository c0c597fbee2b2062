import { UNITS, type Units } from "@tautline/document";
import { formatNumber } from "../ui/number-text.ts";
import type { Extent } from "./work/extent.ts";

const UNIT_NAMES: Readonly<Record<Units, string>> = {
  mm: "Millimetres",
  cm: "Centimetres",
  m: "Metres",
  in: "Inches",
  ft: "Feet",
  px: "Pixels",
  pt: "Points",
};

export const UNIT_OPTIONS = UNITS.map((value) => ({ value, label: UNIT_NAMES[value] }));

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-GB")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Such as "120 × 80 mm", with the depth only if there is any. */
export function extentText({ size }: Extent, units: Units, factor = 1): string {
  const sides = size[2] > 0 ? size : size.slice(0, 2);
  return `${sides.map((side) => formatNumber(side * factor)).join(" × ")} ${units}`;
}

export function bytesText(bytes: number): string {
  if (bytes < 1000) return counted(bytes, "byte");
  const [amount, unit] = bytes < 999_500 ? [bytes / 1e3, "kB"] : [bytes / 1e6, "MB"];
  return `${Number(amount.toPrecision(3))} ${unit}`;
}

/** Rounded up to two digits, since it is a bound. */
export function deviationText(deviation: number, units: Units): string {
  if (deviation === 0) return "Exact";
  const step = 10 ** (Math.floor(Math.log10(deviation)) - 1);
  return `Within ${Number((Math.ceil(deviation / step - 1e-9) * step).toPrecision(2))} ${units}`;
}
