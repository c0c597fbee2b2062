import { randomUUID } from "node:crypto";
import { mkdir, rename, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

async function bundle(entry: string, name: string): Promise<string> {
  // As deep in the repository as the sources that find their way to its root.
  const file = beside(`../../node_modules/.cache/${name}`);
  const { outputFiles } = await build({
    entryPoints: [beside(entry)],
    tsconfig: beside("tsconfig.json"),
    bundle: true,
    // One is a native module, and the other starts its threads from a file of its own.
    external: ["@resvg/resvg-js", "piscina"],
    platform: "node",
    // A UMD build hides its own requires from the bundler.
    alias: {
      "jsonc-parser": beside("../../../../packages/formats/node_modules/jsonc-parser/lib/esm/main.js"),
    },
    format: "esm",
    banner: { js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);' },
    write: false,
  });
  // Another test file may be starting the last bundle just now.
  const draft = `${file}.${randomUUID()}`;
  await mkdir(dirname(file), { recursive: true });
  await writeFile(draft, outputFiles[0].contents);
  await rename(draft, file);
  return file;
}

export function bundleWorker(): Promise<string> {
  return bundle("../work/worker.mts", "worker.mjs");
}

/** As one file, the server starts in a quarter of the time that it takes through tsx. */
export async function bundleServer(): Promise<string> {
  const [server] = await Promise.all([bundle("../main.ts", "server.mjs"), bundleWorker()]);
  return server;
}
