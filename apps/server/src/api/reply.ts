import { z } from "zod";

/**
 * Leaves out of a reply every field that its schema does not name, so that a row handed on whole leaks
 * nothing. It does not validate: that would cost as much as the design is large, and a value which was
 * stored under other limits must still come back.
 */
export function cutToSchema(schema: z.core.$ZodType, value: unknown): unknown {
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  const { def } = (schema as z.core.$ZodTypes)._zod;
  if ("innerType" in def) return cutToSchema(def.innerType, value);
  switch (def.type) {
    case "object":
      return cutFields(value, (name) => (Object.hasOwn(def.shape, name) ? def.shape[name] : def.catchall));
    case "record":
      return cutFields(value, () => def.valueType);
    case "array":
      return (value as unknown[]).map((item) => cutToSchema(def.element, item));
    case "tuple":
      return (value as unknown[]).map((item, at) =>
        cutToSchema(def.items[at] ?? def.rest ?? z.never(), item),
      );
    case "union":
      return cutToSchema(optionFor(def.options, value), value);
    case "intersection":
      return Object.assign({}, cutToSchema(def.left, value), cutToSchema(def.right, value));
    case "lazy":
      return cutToSchema(def.getter(), value);
    case "pipe":
      return cutToSchema(def.in, value);
    case "unknown":
    case "any":
    case "custom":
      return value;
    default:
      throw new Error(`A reply holds an object where its schema has a ${def.type}.`);
  }
}

function cutFields(value: object, schemaOf: (name: string) => z.core.$ZodType | undefined): object {
  const kept: [string, unknown][] = [];
  for (const [name, field] of Object.entries(value)) {
    const schema = schemaOf(name);
    if (schema && !(schema instanceof z.ZodNever)) kept.push([name, cutToSchema(schema, field)]);
  }
  return Object.fromEntries(kept);
}

function optionFor(options: readonly z.core.$ZodType[], value: object): z.core.$ZodType {
  const asSent: unknown = JSON.parse(JSON.stringify(value));
  const option = options.find((candidate) => z.safeParse(candidate, asSent).success);
  if (!option) throw new Error("A reply has none of the forms that its schema allows.");
  return option;
}
