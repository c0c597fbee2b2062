import cases from "../fixtures/curves.json" with { type: "json" };
import type { CurveSpec } from "../index.ts";

export interface ReferenceCase {
  spec: CurveSpec;
  domain: [number, number];
  samples: { u: number; basis: number[]; point: number[]; d1: number[]; d2: number[] }[];
}

/** Values computed from the closed-form definitions in 1,400-digit arithmetic, with mpmath. */
export const REFERENCE = cases as ReferenceCase[];
