import type { Shape } from "@tautline/document";
import { z } from "zod";

const point = z
  .union([z.tuple([z.number(), z.number()]), z.tuple([z.number(), z.number(), z.number()])])
  .describe("[x, y] or [x, y, z], in the design's units; y is up");
const points = z.array(point).describe("The control points, all with the same number of coordinates");
const weights = z.array(z.number()).optional().describe("One for each control point");
const ALPHA =
  "The shape parameter: positive is hyperbolic, 0 (the default) polynomial, negative trigonometric";

/** Only describes a curve. The geometry package checks one, with rules that JSON Schema cannot state. */
export const curveSpecSchema: z.ZodType<Shape["curves"][number]> = z
  .discriminatedUnion("kind", [
    z.object({ kind: z.literal("ah-bezier"), points, alpha: z.number().optional().describe(ALPHA), weights }),
    z.object({
      kind: z.literal("ah-spline"),
      points,
      degree: z.int().positive(),
      alpha: z
        .union([z.number(), z.array(z.number())])
        .optional()
        .describe(`${ALPHA}. One number, or one for each knot interval`),
      knots: z
        .array(z.number())
        .optional()
        .describe("Open: points + degree + 1 values. Closed: one period, points + 1 values"),
      closed: z.boolean().optional(),
      weights,
    }),
    z.object({
      kind: z.literal("hyperbolic-bezier"),
      points: points.describe("An odd number of control points"),
      alpha: z.number().optional().describe("The shape parameter"),
    }),
    z.object({
      kind: z.literal("quasi-bezier"),
      points,
      matrix: z.array(z.array(z.number())).describe("degree + 1 rows, and a column for each control point"),
    }),
  ])
  .describe("A curve: its kind, its control points and its shape parameters");
