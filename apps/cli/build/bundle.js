import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { licencesOf } from "./licences.js";

const HOME = fileURLToPath(new URL("..", import.meta.url));

/**
 * Our other packages are on no registry, so the program carries them, and what they import, inside it.
 * @param {string} outdir
 * @param {Record<string, string>} [alias] Files to take in place of packages.
 * @returns {Promise<void>}
 */
export async function bundle(outdir, alias = {}) {
  const manifest = JSON.parse(readFileSync(join(HOME, "package.json"), "utf8"));
  const { metafile } = await build({
    absWorkingDir: HOME,
    entryPoints: ["src/main.ts"],
    outdir,
    alias,
    bundle: true,
    // A chunk for each format, so that a run loads only the ones that it uses.
    splitting: true,
    format: "esm",
    platform: "node",
    // Some libraries' `main` is a UMD file, whose own imports a bundler cannot follow.
    mainFields: ["module", "main"],
    target: "node20",
    external: Object.keys(manifest.dependencies),
    // Bundled CommonJS libraries require Node's own modules.
    banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
    metafile: true,
  });
  const bundled = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
  const licences = licencesOf(HOME, bundled);
  writeFileSync(join(outdir, "THIRD-PARTY-LICENCES.txt"), licences);
}
