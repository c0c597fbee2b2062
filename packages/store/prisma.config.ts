import { defineConfig } from "prisma/config";

// Generating the client never runs the schema engine, but the CLI downloads it unless given a path.
process.env.PRISMA_SCHEMA_ENGINE_BINARY ??= process.execPath;

// Nor should it report to Prisma or look for updates.
process.env.CHECKPOINT_DISABLE = "1";

export default defineConfig({ schema: "../../prisma/schema.prisma" });
