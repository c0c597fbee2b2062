import { emptyDesign } from "@tautline/document";
import { expect, onTestFinished, test } from "vitest";
import { WorkPool } from "./pool.ts";

function openPool(limits: ConstructorParameters<typeof WorkPool>[0]) {
  const pool = new WorkPool({ threads: 1, ...limits });
  onTestFinished(() => pool.stop());
  return pool;
}

const points = [0, 1, 2].map((x): [number, number] => [x, x * x]);
const large = {
  ...emptyDesign(),
  shapes: Array.from({ length: 50_000 }, () => ({ curves: [{ kind: "ah-bezier" as const, points }] })),
};

test("a full queue refuses, and neither that nor a failed job stops later ones", async () => {
  const pool = openPool({ queue: 1 });
  const jobs = await Promise.allSettled([
    pool.run("picture", { of: emptyDesign(), width: 0, height: 0 }),
    pool.run("encode", { ...emptyDesign(), units: "ft" }),
    pool.run("encode", emptyDesign()),
  ]);
  expect(jobs).toMatchObject([
    { reason: { message: expect.stringContaining("sides") } },
    { status: "fulfilled" },
    { reason: { code: "unavailable" } },
  ]);
  const { value } = jobs[1] as PromiseFulfilledResult<Uint8Array>;
  expect((await pool.run("design", [value])).units).toBe("ft");
});

test("a job past the time limit is refused", async () => {
  await expect(openPool({ milliseconds: 50 }).run("encode", large)).rejects.toThrow("took too long");
});

test("a job past the memory limit ends its thread alone", async () => {
  const pool = openPool({ megabytes: 48 });
  await expect(pool.run("encode", large)).rejects.toMatchObject({ code: "too_large" });
  expect(await pool.run("design", [])).toEqual(emptyDesign());
});
