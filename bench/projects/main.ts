import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { type DesignInput, emptyDesign } from "@tautline/document";
import { duration, percentile, printMachine, startTable } from "../report.ts";
import { startDatabase } from "../sync/servers/database.ts";

const ROUNDS = 40;
const WORDS = ["Bridge", "Мост", "Hull", "Écrou", "桥"];

const database = await startDatabase();
const entry = fileURLToPath(new URL("../../../apps/server/dist/main.js", import.meta.url));
const server = spawn(process.execPath, [entry, "--no-pages"], {
  env: { NODE_ENV: "production", LOG_LEVEL: "warn", DATABASE_URL: database.url, PORT: "0" },
  stdio: ["ignore", "pipe", "inherit"],
});
process.once("exit", () => server.kill());
const origin = /http\S+/.exec(String(await once(server.stdout, "data")))?.[0];
server.stdout.resume();

const { user, cookies } = await database.store.sessions.resumeOrStart(new Headers());
const headers = { Cookie: cookies.map((cookie) => cookie.split(";")[0]).join("; ") };

async function ask(path: string, method = "GET"): Promise<{ text: string; milliseconds: number }> {
  const start = performance.now();
  const response = await fetch(`${origin}/api${path}`, { method, headers });
  const text = await response.text();
  if (!response.ok) throw new Error(`${path} was answered with ${response.status}: ${text}`);
  return { text, milliseconds: performance.now() - start };
}

async function timeList(query: string): Promise<string> {
  const times: number[] = [];
  for (let round = -5; round < ROUNDS; round++) {
    const { milliseconds } = await ask(`/projects?${query}`);
    if (round >= 0) times.push(milliseconds);
  }
  return `${duration(percentile(times, 0.5))} (${duration(percentile(times, 0.95))})`;
}

async function queryOfLastPage(query = ""): Promise<string> {
  const { next } = JSON.parse((await ask(`/projects?${query}`)).text);
  return next ? queryOfLastPage(`after=${next}`) : query;
}

async function measureLists(): Promise<void> {
  console.log("\nA page of 48 over HTTP: the median, and the 95th percentile.");
  const printRow = startTable("projects", "first page", "last page", "by name", "search");
  let made = 0;
  for (const count of [100, 1000]) {
    for (; made < count; made++) {
      await database.store.projects.create({
        ownerId: user.id,
        name: `${WORDS[made % WORDS.length]} ${made}`,
      });
    }
    const cells: string[] = [];
    for (const query of ["", await queryOfLastPage(), "sort=name", "search=мост"])
      cells.push(await timeList(query));
    printRow(String(count), ...cells);
  }
}

function waves(count: number): DesignInput {
  const shapes = Array.from({ length: count }, (_, at) => {
    const [x, y] = [10 * (at % 100), 10 * Math.floor(at / 100)];
    const points = [0, 1, 2, 3].map((step): [number, number] => [x + 3 * step, y + 8 * (step % 2)]);
    return { curves: [{ kind: "ah-bezier" as const, points, alpha: 2 }] };
  });
  return { ...emptyDesign(), shapes };
}

async function measureLargeDesign(): Promise<void> {
  const { id } = await database.store.projects.create({
    ownerId: user.id,
    name: "Waves",
    design: waves(5000),
  });
  const printRow = startTable("5,000 curves", "time", "slowest health check meanwhile");
  for (const [label, path, method] of [
    ["first thumbnail", "thumbnail"],
    ["kept thumbnail", "thumbnail"],
    ["design", "design"],
    ["duplicate", "duplicate", "POST"],
  ]) {
    let [done, slowest] = [false, 0];
    const answer = ask(`/projects/${id}/${path}`, method).finally(() => {
      done = true;
    });
    while (!done) slowest = Math.max(slowest, (await ask("/health")).milliseconds);
    printRow(label, duration((await answer).milliseconds), duration(slowest));
  }
}

printMachine();
await measureLists();
await measureLargeDesign();
server.kill();
await once(server, "exit");
await database.close();
