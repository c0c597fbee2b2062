import pg from "pg";

const CONNECT_TIMEOUT_MS = 10_000;

/** Keys of the advisory locks taken at start-up. Prisma's own tools take the same one to migrate. */
export const LOCKS = { migration: 72_707_369, dataFolder: 72_707_370 } as const;

function createClient(url: string): pg.Client {
  try {
    return new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    const reason =
      code === "ERR_INVALID_URL" ? "any #, / or ? in a password must be percent-encoded" : message;
    throw new Error(`This is not a valid PostgreSQL address (${reason}).`);
  }
}

/** Opens one connection, or fails with a sentence that names the place and never the password. */
export async function connect(url: string): Promise<pg.Client> {
  const client = createClient(url);
  // A lost connection also rejects the query in flight, which is where it is handled.
  client.on("error", () => {});
  try {
    await client.connect();
    return client;
  } catch (error) {
    void client.end();
    const { message, code } = error as NodeJS.ErrnoException;
    const reason = code === "ECONNREFUSED" ? "nothing is listening there" : message || code;
    throw new Error(`Cannot connect to PostgreSQL at ${client.host}:${client.port} (${reason}).`);
  }
}

/** Runs `work` on a connection of its own. */
export async function withConnection<T>(url: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = await connect(url);
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}
