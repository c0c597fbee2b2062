export type StoreErrorCode = "unauthenticated" | "forbidden" | "not_found" | "invalid_input" | "conflict";

/** A refusal whose message is written for the caller. */
export class StoreError extends Error {
  override readonly name = "StoreError";
  readonly code: StoreErrorCode;

  constructor(code: StoreErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

export function notFound(what: string): StoreError {
  return new StoreError("not_found", `This ${what} does not exist, or was deleted.`);
}

// Prisma's codes for connections, pool time-outs and expired transactions; PostgreSQL's for connections,
// lack of resources, shutdown, I/O, a read-only standby, a closed or missing database; and the system's.
const OUTAGE_CODE = /^(P1\d{3}|P2024|P2028|P2037|(08|53|57|58)\w{3}|25006|55000|3D000|E(?!RR_)[A-Z_]+)$/;
// The driver raises these without a code.
const OUTAGE_MESSAGE = /^(Connection terminated|timeout exceeded when|Client has encountered a connection)/;
const OUTAGE_KIND = /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout|TlsConnectionError)$/;

/** Whether the database failed rather than the request or the code, so that trying again may succeed. */
export function isOutage(error: unknown): boolean {
  if (typeof error !== "object" || error === null) return false;
  const { code, originalCode, kind, message, cause, meta, driverAdapterError } = error as Record<
    string,
    unknown
  >;
  return (
    OUTAGE_CODE.test(String(originalCode ?? code)) ||
    OUTAGE_KIND.test(String(kind)) ||
    OUTAGE_MESSAGE.test(String(message)) ||
    [cause, meta, driverAdapterError].some(isOutage)
  );
}
