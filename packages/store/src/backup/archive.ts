// A backup is gzipped text. Its first line is a `Manifest` in JSON. Then come the rows of each of the
// manifest's tables in turn, in the text format of COPY, with `END_OF_TABLE` after each table.
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { z } from "zod";

export const FORMAT = "tautline-backup-1";
/** No row can read so, since COPY doubles each backslash in the data. */
export const END_OF_TABLE = Buffer.from("\\.\n");

const NEWLINE = 10;

const manifestSchema = z.object({
  format: z.literal(FORMAT),
  createdAt: z.string(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string(), finished: z.boolean() })),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
});

export type Manifest = z.infer<typeof manifestSchema>;

export interface Archive {
  manifest: Manifest;
  /** The rows of the next table. */
  rows(): AsyncGenerator<Buffer>;
  /** Reads to the end, where gzip's checksum vouches for all that came before. */
  finish(): Promise<void>;
  close(): Promise<void>;
}

/** Splits bytes and not text, because a name may hold characters that `readline` takes for line ends. */
async function* splitLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer, void> {
  let parts: Buffer[] = [];
  for await (const chunk of chunks) {
    let start = 0;
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
      yield Buffer.concat([...parts, chunk.subarray(start, end + 1)]);
      parts = [];
      start = end + 1;
    }
    parts.push(chunk.subarray(start));
  }
}

function parseManifest(line: Buffer | undefined): Manifest | undefined {
  try {
    return manifestSchema.parse(JSON.parse(String(line)));
  } catch {
    return undefined;
  }
}

export async function openArchive(file: string): Promise<Archive> {
  // A failure of either stream reaches the reader of the last.
  const lines = splitLines(pipeline(createReadStream(file), createGunzip(), () => {}));
  const close = async (): Promise<void> => void (await lines.return());
  const damaged = (reason: string): Error =>
    new Error(`${file} is damaged, or is not a Tautline backup (${reason}).`);

  async function nextLine(): Promise<Buffer | undefined> {
    const next = await lines.next().catch(({ message, syscall }: NodeJS.ErrnoException) => {
      throw syscall ? new Error(`Cannot read ${file} (${message}).`) : damaged(message);
    });
    return next.done ? undefined : next.value;
  }

  const manifest = parseManifest(await nextLine());
  if (!manifest) {
    await close();
    throw damaged(`it does not begin as ${FORMAT} does`);
  }
  return {
    manifest,
    async *rows(): AsyncGenerator<Buffer> {
      for (let line = await nextLine(); !line?.equals(END_OF_TABLE); line = await nextLine()) {
        if (!line) throw damaged("it ends inside a table");
        yield line;
      }
    },
    async finish(): Promise<void> {
      if (await nextLine()) throw damaged("it goes on after its last table");
    },
    close,
  };
}
