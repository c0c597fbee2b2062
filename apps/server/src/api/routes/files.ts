import { SYNC_LIMITS, textSchema, UNITS } from "@tautline/document";
import { INPUT_FORMATS, type InputName, OUTPUT_FORMATS, type OutputName } from "@tautline/formats";
import attachment from "content-disposition";
import { z } from "zod";
import type { Refusable } from "../../work/file-jobs.ts";
import { runWork } from "../../work/work.ts";
import { ApiError } from "../errors.ts";
import { type Route, route } from "../route.ts";
import { commitLiveEdits } from "./live-edits.ts";

const importSchema = z.object({
  fileName: textSchema(1000).optional().describe("Tells the format, and names a shape that has no name"),
  format: z
    .enum(Object.keys(INPUT_FORMATS) as InputName[])
    .optional()
    .describe("By default, from the name or the content"),
  units: z.enum(UNITS).optional().describe("Of a file that names none"),
  points: z.enum(["through", "fit", "control"]).optional().describe("What the rows of a point list become"),
  tolerance: z.coerce.number().positive().optional().describe("For a fit, in the file's units"),
});

const exportSchema = z.object({
  format: z.enum(Object.keys(OUTPUT_FORMATS) as OutputName[]),
  version: z.string().optional().describe("A version's id. By default, the live design"),
  units: z.enum(UNITS).optional().describe("By default, the design's"),
  tolerance: z.coerce
    .number()
    .positive()
    .optional()
    .describe(
      "In the file's units, or for glTF the design's. By default, 0.01 mm, or for a mesh a share of each shape's size",
    ),
  count: z.coerce
    .number()
    .int()
    .optional()
    .describe("CSV: samples on each curve, and each way across a surface"),
  spacing: z.enum(["parameter", "length"]).optional().describe("CSV: what the samples are even in"),
  pixels: z.coerce.number().int().optional().describe("PNG: pixels on the longer side"),
  background: textSchema(64).optional().describe("PNG: a colour"),
});

const noteSchema = z.object({
  kind: z.enum(["skipped", "assumed", "changed"]),
  message: z.string(),
  count: z.int(),
});

function accepted<Result extends object>(result: Refusable<Result>): Result {
  if ("refusal" in result) throw new ApiError("invalid_input", result.refusal);
  return result;
}

/** Header values are ASCII. JSON's own escapes keep the rest readable by any JSON parser. */
function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export const fileRoutes: Route[] = [
  route("POST", "/api/projects/:id/import", {
    summary: "Add the shapes of the file in the body to the live design, at their true size",
    needs: "edit",
    query: importSchema,
    fileBody: true,
    reply: z.object({ shapeIds: z.array(z.string()), notes: z.array(noteSchema) }),
    status: 201,
    limit: "heavy",
    async handle({ store, rooms, params, query, file }) {
      await commitLiveEdits(rooms, params.id);
      const { updates } = await store.log.read(params.id);
      const { update, ...added } = accepted(await runWork("import", { ...query, bytes: file, updates }));
      if (updates.reduce((sum, { length }) => sum + length, update.length) > SYNC_LIMITS.documentBytes) {
        const limit = `${SYNC_LIMITS.documentBytes / 2 ** 20} MiB`;
        throw new ApiError(
          "too_large",
          `With this file the live document would be past its limit of ${limit}.`,
        );
      }
      await store.log.contribute({ projectId: params.id, update });
      return added;
    },
  }),

  route("GET", "/api/projects/:id/export", {
    summary:
      "The design as a file. Tautline-Deviation says how far it strays, and Tautline-Notes what it lacks",
    needs: "view",
    query: exportSchema,
    produces: [...new Set(Object.values(OUTPUT_FORMATS).map(({ mediaType }) => mediaType))],
    limit: "heavy",
    async handle({ store, rooms, params, query: { version, ...options } }) {
      const { name: title } = await store.projects.get(params.id);
      if (version === undefined) await commitLiveEdits(rooms, params.id);
      const of =
        version === undefined
          ? (await store.log.read(params.id)).updates
          : (await store.versions.get(params.id, version)).design;
      const { bytes, deviation, notes } = accepted(await runWork("export", { ...options, of, title }));
      const { mediaType, extensions } = OUTPUT_FORMATS[options.format];
      return new Response(bytes as Uint8Array<ArrayBuffer>, {
        headers: {
          "Content-Type": mediaType,
          "Content-Disposition": attachment(title.replace(/[/\\\p{Cc}]/gu, "_") + extensions[0]),
          "Tautline-Deviation": String(deviation),
          "Tautline-Notes": asciiJson(notes.map(({ message }) => message)),
        },
      });
    },
  }),
];
