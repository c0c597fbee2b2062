import { GeometryError, validateSpec, validateSurfaceSpec } from "@tautline/geometry";
import * as z from "zod";

export const LIMITS = {
  /** A design as JSON text. */
  designBytes: 32 * 1024 * 1024,
  shapes: 100_000,
  curvesPerShape: 10_000,
  nameLength: 200,
} as const;

/** NUL and lone surrogates survive neither PostgreSQL nor UTF-8. */
export const UNSTORABLE_CHARACTERS = /[\0\p{Surrogate}]/gu;

/** Any text as a name that can be stored: cut to the limit, and without what cannot be kept. */
export function storableName(text: string): string {
  return text.slice(0, LIMITS.nameLength).replace(UNSTORABLE_CHARACTERS, "");
}

export function textSchema(maxLength: number): z.ZodString {
  return z
    .string()
    .max(maxLength)
    .refine((text) => text.search(UNSTORABLE_CHARACTERS) < 0, "must not hold NUL or half a surrogate pair");
}

export const unitsSchema = z.enum(["mm", "cm", "m", "in", "ft", "px", "pt"]);
export type Units = z.infer<typeof unitsSchema>;

const colorSchema = z
  .string()
  .max(64)
  .regex(
    /^(#[\da-f]{3,8}|[a-z]+|(rgb|hsl)a?\([\d\s.,%/-]+\))$/i,
    'must be a colour such as "#0a66ff", "teal" or "none"',
  );

export const styleSchema = z
  .object({
    stroke: colorSchema.optional(),
    /** In the design's units. Without it the line has the same width on screen at any zoom. */
    strokeWidth: z.number().nonnegative().optional(),
    fill: colorSchema.optional(),
    fillRule: z.enum(["nonzero", "evenodd"]).optional(),
  })
  // Fields that another program added are kept.
  .catchall(z.union([textSchema(200), z.number(), z.boolean(), z.null(), z.undefined()]))
  .refine(
    (style) => Object.keys(style).every((field) => /^[a-z][\w-]{0,63}$/i.test(field)),
    "a field's name must be a word of at most 64 letters, digits, dashes or underscores",
  );
export type Style = z.infer<typeof styleSchema>;

/** The geometry package owns the rules for a spec, so its message is the one that users see. */
function specSchema<Spec>(validate: (value: unknown) => Spec, description: string): z.ZodType<Spec> {
  return z
    .unknown()
    .transform((value, context): Spec => {
      try {
        return validate(value);
      } catch (error) {
        if (!(error instanceof GeometryError)) throw error;
        context.addIssue({ code: "custom", message: error.message });
        return z.NEVER;
      }
    })
    .meta({ type: "object", description });
}

export const shapeIdSchema = textSchema(100).min(1);

export const shapeSchema = z
  .object({
    id: shapeIdSchema.optional(),
    name: textSchema(LIMITS.nameLength).optional(),
    style: styleSchema.optional(),
    hidden: z.boolean().optional(),
    locked: z.boolean().optional(),
    curves: z.array(specSchema(validateSpec, "A curve spec")).max(LIMITS.curvesPerShape).optional(),
    surface: specSchema(validateSurfaceSpec, "A surface spec").optional(),
    /** Why the stored content is no geometry. Such a shape has no curves, and can be deleted. */
    unreadable: textSchema(1000).optional(),
  })
  .refine((shape) => shape.curves?.length || shape.surface || shape.unreadable !== undefined, {
    path: ["curves"],
    error: "a shape needs at least one curve, or a surface",
  })
  .refine((shape) => !(shape.curves?.length && shape.surface), {
    path: ["surface"],
    error: "a shape holds curves or a surface, not both",
  });

export const designSchema = z.object({
  format: z.literal("tautline"),
  version: z.literal(1, "must be 1; a later version needs a later Tautline"),
  units: unitsSchema.default("mm"),
  shapes: z
    .array(shapeSchema)
    .max(LIMITS.shapes)
    .superRefine((shapes, context) => {
      const seen = new Set<string>();
      for (const [index, { id }] of shapes.entries()) {
        if (id === undefined) continue;
        if (seen.has(id)) {
          context.addIssue({ code: "custom", path: [index, "id"], message: `"${id}" is used twice` });
        }
        seen.add(id);
      }
    }),
});

export type ShapeInput = z.infer<typeof shapeSchema>;
export type DesignInput = z.infer<typeof designSchema>;
export type Shape = ShapeInput & { id: string; name: string; style: Style };
export type Design = Omit<DesignInput, "shapes"> & { shapes: Shape[] };

export function emptyDesign(): Design {
  return { format: "tautline", version: 1, units: "mm", shapes: [] };
}
