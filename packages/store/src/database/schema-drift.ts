import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import * as bindings from "@prisma/schema-engine-wasm/schema_engine_bg";
import { PrismaPGlite } from "pglite-prisma-adapter";
import { MIGRATION_FILE, MIGRATIONS_FOLDER, type Migration, PRISMA_FOLDER } from "./migration-files.ts";

// Node has WebAssembly, but TypeScript declares it only along with the DOM.
declare const WebAssembly: {
  instantiate(code: Uint8Array, imports: object): Promise<{ instance: { exports: WasmExports } }>;
};
type WasmExports = { __wbindgen_start(): void };

const SCHEMA_FILE = "schema.prisma";
const DIFFERENCES_FOUND = 2;

export function readSchema(): Promise<string> {
  return readFile(join(PRISMA_FOLDER, SCHEMA_FILE), "utf8");
}

/** Prisma's schema engine as WebAssembly: the native one would have to be downloaded. */
async function loadEngine(): Promise<void> {
  const entry = createRequire(import.meta.url).resolve("@prisma/schema-engine-wasm");
  const code = await readFile(join(entry, "../schema_engine_bg.wasm"));
  const { instance } = await WebAssembly.instantiate(code, { "./schema_engine_bg.js": bindings });
  bindings.__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();
}

let engineLoaded: Promise<void> | undefined;

/**
 * The SQL that `migrations` lack to arrive at `schema`, or "" if they agree. For development only:
 * it replays the migrations on an in-memory PGlite, and never touches a real database.
 */
export async function missingSql(schema: string, migrations: Migration[]): Promise<string> {
  engineLoaded ??= loadEngine();
  await engineLoaded;
  const scratch = new PGlite();
  try {
    const adapter = bindMigrationAwareSqlAdapterFactory(new PrismaPGlite(scratch));
    const engine = await bindings.SchemaEngine.new(
      { datamodels: [[SCHEMA_FILE, schema]] },
      () => {},
      adapter,
    );
    const { exitCode, stdout } = await engine.diff({
      from: {
        tag: "migrations",
        baseDir: MIGRATIONS_FOLDER,
        lockfile: { path: "migration_lock.toml", content: 'provider = "postgresql"' },
        shadowDbInitScript: "",
        migrationDirectories: migrations.map(({ name, sql }) => ({
          path: name,
          migrationFile: { path: MIGRATION_FILE, content: { tag: "ok", value: sql } },
        })),
      },
      to: { tag: "schemaDatamodel", files: [{ path: SCHEMA_FILE, content: schema }] },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === DIFFERENCES_FOUND ? `${stdout?.trim()}\n` : "";
  } finally {
    await scratch.close();
  }
}
