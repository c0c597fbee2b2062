import { designSchema } from "@tautline/document";
import { z } from "zod";
import { STATUS } from "../errors.ts";
import { curveSpecSchema, surfaceSpecSchema } from "./specs.ts";

export type JsonSchema = z.core.JSONSchema.BaseSchema;

const errorSchema = z.object({
  error: z.object({
    code: z.enum(Object.keys(STATUS)),
    message: z.string().describe("Names the cause, in words that can be shown to a person"),
  }),
});

const shapeSchema = designSchema.shape.shapes.element;

/** The schemas that are described once, and referred to by name. */
const NAMES = new Map<unknown, string>([
  [designSchema, "Design"],
  [shapeSchema, "Shape"],
  [shapeSchema.shape.curves.unwrap().element, "CurveSpec"],
  [shapeSchema.shape.surface.unwrap(), "SurfaceSpec"],
  [errorSchema, "Error"],
]);

/** As it is in JSON, which for replies too is a schema's input: a time is text there, and no Date. */
function convert(schema: z.ZodType, inFull?: z.ZodType): JsonSchema {
  const { $schema: _, ...converted } = z.toJSONSchema(schema, {
    io: "input",
    unrepresentable: "any",
    override({ zodSchema, jsonSchema }) {
      const name = NAMES.get(zodSchema);
      if (!name || zodSchema === (inFull as unknown)) return;
      for (const keyword of Object.keys(jsonSchema)) delete jsonSchema[keyword];
      jsonSchema.$ref = `#/components/schemas/${name}`;
    },
  });
  return converted;
}

export function toJsonSchema(schema: z.ZodType): JsonSchema {
  return convert(schema);
}

export function namedSchemas(): Record<string, JsonSchema> {
  return {
    Design: {
      ...convert(designSchema, designSchema),
      description: "What a project or a version holds, and the contents of a .tautline.json file",
    },
    Shape: {
      ...convert(shapeSchema, shapeSchema),
      description:
        "One or more curves, as an SVG path holds subpaths, or else one surface. Replies always give id, name and style",
    },
    CurveSpec: convert(curveSpecSchema),
    SurfaceSpec: convert(surfaceSpecSchema),
    Error: convert(errorSchema, errorSchema),
  };
}
