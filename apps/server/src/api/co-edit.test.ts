import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { addShape, readDesign } from "@tautline/document";
import { cable } from "@tautline/store/testing/designs";
import { expect, onTestFinished, test } from "vitest";
import { RATES } from "../security/rate-limits.ts";
import { REPOSITORY_ROOT } from "../startup/repository.ts";
import { startTestServer } from "../testing/server.ts";
import { joinAsStockClient } from "../testing/stock-client.ts";
import { until } from "../testing/until.ts";
import { STATUS } from "./errors.ts";
import { createCaller } from "./testing/serve.ts";

const SCRIPT = join(REPOSITORY_ROOT, "examples/co-edit.js");

// The script imports the built packages, as it does for whoever runs it.
test("the example script co-edits by a personal token, and says why when it cannot", async () => {
  const server = await startTestServer();
  onTestFinished(() => server.stop());
  const ann = createCaller(server.url);
  await ann("POST /api/me/sign-up", { email: "ann@example.com", password: "a long password" });
  const { id } = (await ann("POST /api/projects", { name: "Bridge" })).body;
  const personal = (await ann("POST /api/me/tokens", { name: "Script" })).body;
  const link = async (role) => (await ann(`POST /api/projects/${id}/links`, { role })).body.token;
  const run = (token) =>
    promisify(execFile)(process.execPath, [SCRIPT, `${server.url}/p/${id}`], {
      env: { TAUTLINE_TOKEN: token },
    });
  const namesIn = (design) => design.shapes.map(({ name }) => name);
  const committed = async () => namesIn((await ann(`GET /api/projects/${id}/design`)).body);

  const teammate = await joinAsStockClient({
    origin: server.url,
    projectId: id,
    token: await link("editor"),
  });
  addShape(teammate.doc, cable("Deck"));
  await until(async () => expect(await committed()).toEqual(["Deck"]));

  expect((await run(personal.token)).stdout).toBe("Shapes in Bridge: 1\nSaved a cable.\n");
  expect(await committed()).toEqual(["Deck", "Cable"]);
  await until(() => expect(namesIn(readDesign(teammate.doc))).toEqual(["Deck", "Cable"]));
  await expect(run(await link("viewer"))).rejects.toThrow("A viewer cannot edit Bridge.");
});

test("the manual shows the script, the errors and the rates as they are", async () => {
  const manual = await readFile(join(REPOSITORY_ROOT, "docs/api.md"), "utf8");
  expect(manual).toContain(`\`\`\`js\n${await readFile(SCRIPT, "utf8")}\`\`\``);
  for (const [code, status] of Object.entries(STATUS))
    expect(manual).toMatch(new RegExp(`\\| ${status} .*\`${code}\``));
  for (const { what, burst, perMinute } of Object.values(RATES)) {
    const row = [what, burst, perMinute].map((cell) => cell.toLocaleString("en")).join(" | ");
    expect(manual.replace(/ +/g, " ")).toContain(`| ${row} |`);
  }
});
