import * as z from "zod";

/** An edit that cannot be made. The document is as it was. */
export class EditError extends Error {
  override readonly name = "EditError";
}

/** Validates an edit's argument, and names the first field that is wrong. */
export function parseArgument<T>(schema: z.ZodType<T>, value: unknown, name: string): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw new EditError(`${z.core.toDotPath([name, ...(issue?.path ?? [])])}: ${issue?.message}`);
}
