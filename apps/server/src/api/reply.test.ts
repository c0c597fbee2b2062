import { designSchema } from "@tautline/document";
import { cable, designOf } from "@tautline/store/testing/designs";
import { expect, test } from "vitest";
import { z } from "zod";
import { cutToSchema } from "./reply.ts";
import { timeSchema } from "./routes/fields.ts";

const person = z.object({ name: z.string(), at: timeSchema });
const ann = { name: "Ann", at: new Date(0) };
const row = { ...ann, password: "s3cret", constructor: "s3cret" };

test.each([
  ["an object", person, row, ann],
  ["a strict one", person.strict(), row, ann],
  ["wrappers", z.object({ a: person.nullable().optional() }), { a: row }, { a: ann }],
  ["an array", z.array(person.nullable()), [row, null], [ann, null]],
  ["a tuple", z.tuple([z.number(), person]), [1, row], [1, ann]],
  ["a record", z.record(z.string(), person), { a: row }, { a: ann }],
  ["a union", z.union([z.object({ id: z.string() }), person]), row, ann],
  ["an intersection", person.and(z.object({ id: z.int() })), { ...row, id: 1 }, { ...ann, id: 1 }],
  ["a lazy schema", z.lazy(() => person), row, ann],
])("a field that is not named is cut from %s", (_, schema, reply, sent) => {
  expect(cutToSchema(schema, reply)).toStrictEqual(sent);
});

test("a design passes whole, with the style fields of other programs", () => {
  const design = designOf({ ...cable("a"), hidden: true, style: { stroke: "teal", layer: 3 } });
  expect(cutToSchema(designSchema, design)).toStrictEqual(design);
});

test("a reply of the wrong form fails instead of going out uncut", () => {
  expect(() => cutToSchema(z.object({ author: z.string() }), { author: row })).toThrow(/has a string/);
  expect(() => cutToSchema(z.union([z.string(), z.object({ id: z.int() })]), row)).toThrow(
    /none of the forms/,
  );
});
