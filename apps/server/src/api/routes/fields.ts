import { LIMITS, textSchema } from "@tautline/document";
import { z } from "zod";

export const nameSchema = textSchema(LIMITS.nameLength).trim().min(1, "must not be empty");

export const idSchema = z.object({ id: z.string() });

/** A Date in a handler, an ISO 8601 string in JSON. */
export const timeSchema = z.codec(z.iso.datetime(), z.date(), {
  decode: (text) => new Date(text),
  encode: (date) => date.toISOString(),
});
