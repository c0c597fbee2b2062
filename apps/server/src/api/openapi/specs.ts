import type { Shape } from "@tautline/document";
import { z } from "zod";

const point = z
  .union([z.tuple([z.number(), z.number()]), z.tuple([z.number(), z.number(), z.number()])])
  .describe("[x, y] or [x, y, z], in the design's units; y is up");
const points = z.array(point).describe("The control points, all with the same number of coordinates");
const weights = z.array(z.number()).optional().describe("One for each control point");
const ALPHA =
  "The shape parameter: positive is hyperbolic, 0 (the default) polynomial, negative trigonometric";

const BASES = [
  z.object({ kind: z.literal("ah-bezier"), alpha: z.number().optional().describe(ALPHA), weights }),
  z.object({
    kind: z.literal("ah-spline"),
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
    alpha: z.number().optional().describe("The shape parameter"),
  }),
  z.object({
    kind: z.literal("quasi-bezier"),
    matrix: z.array(z.array(z.number())).describe("degree + 1 rows, and a column for each control point"),
  }),
] as const;

// These only describe. The geometry package checks a spec, with rules that JSON Schema cannot state.

export const curveSpecSchema: z.ZodType<NonNullable<Shape["curves"]>[number]> = z
  .discriminatedUnion("kind", [
    BASES[0].extend({ points }),
    BASES[1].extend({ points }),
    BASES[2].extend({ points: points.describe("An odd number of control points") }),
    BASES[3].extend({ points }),
  ])
  .describe("A curve: its kind, its control points and its shape parameters");

const basis = z.discriminatedUnion("kind", BASES).describe("A curve spec without its points");
const indexPairs = z.array(z.tuple([z.int().nonnegative(), z.int().nonnegative()]));
const meshLines = z
  .array(z.number())
  .describe("The parameter of each line, never falling. Unless closed, the two at each end carry no vertex");

export const surfaceSpecSchema: z.ZodType<NonNullable<Shape["surface"]>> = z
  .discriminatedUnion("kind", [
    z.object({
      kind: z.literal("tensor"),
      u: basis,
      v: basis,
      points: z.array(z.array(point)).describe("points[i][j], with i along u and j along v"),
      weights: z.array(z.array(z.number())).optional().describe("One for each control point"),
    }),
    z.object({
      kind: z.literal("t-spline"),
      alpha: z.number().optional().describe(`${ALPHA}. It acts along u`),
      beta: z.number().optional().describe("The same along v"),
      mesh: z.object({
        u: meshLines,
        v: meshLines,
        closedU: z.boolean().optional(),
        closedV: z.boolean().optional(),
        vertices: indexPairs.describe("Indices into u and v"),
        edges: indexPairs.describe("Pairs of indices into vertices, each along one line"),
      }),
      points: z.array(point).describe("One for each vertex"),
      weights,
    }),
  ])
  .describe("A surface: a tensor product of two kinds of curve, or a cubic T-spline");
