import { real } from "../cad/real.ts";

/** A group code and its value, which must hold no line break. A number is written as an integer. */
export function group(code: number, value: string | number): string {
  return `${String(code).padStart(3)}\r\n${value}\r\n`;
}

export function groups(...pairs: (readonly [code: number, value: string | number])[]): string {
  return pairs.map(([code, value]) => group(code, value)).join("");
}

/** Reals under consecutive codes. */
export function reals(code: number, ...values: number[]): string {
  return values.map((value, at) => group(code + at, real(value))).join("");
}

/** Coordinates, whose codes are ten apart. */
export function point(code: number, coordinates: readonly number[]): string {
  return coordinates.map((value, axis) => group(code + 10 * axis, real(value))).join("");
}

export function section(name: string, body: string): string {
  return groups([0, "SECTION"], [2, name]) + body + group(0, "ENDSEC");
}

/** How every object starts. */
export function object(type: string, handle: string, owner: string): string {
  return groups([0, type], [type === "DIMSTYLE" ? 105 : 5, handle], [330, owner]);
}

/** The handles of the objects that others point to. */
export const HANDLES = {
  nobody: "0",
  root: "1",
  groups: "2",
  layouts: "3",
  plotStyles: "4",
  plotStyle: "5",
  modelSpace: "6",
  paperSpace: "7",
  modelLayout: "8",
  paperLayout: "9",
} as const;

/** Hands out the other handles. */
export class Handles {
  #next = 0x20;

  take(): string {
    return (this.#next++).toString(16).toUpperCase();
  }
}
