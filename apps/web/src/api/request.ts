/** A failed request. Its message is fit to show; `status` is 0 when no answer came. */
export class ApiError extends Error {
  readonly status: number;
  /** The answer was the API's own, and not that of a proxy in between. */
  readonly fromApi: boolean;

  constructor(status: number, message: string, fromApi = false) {
    super(message);
    this.name = "ApiError";
    this.status = status;
    this.fromApi = fromApi;
  }
}

interface RequestOptions {
  /** A link's token. Without one, the session cookie says who is asking. */
  token?: string;
  body?: object;
}

export async function request<Result>(
  method: "GET" | "POST" | "PATCH" | "DELETE",
  path: string,
  { token, body }: RequestOptions = {},
): Promise<Result> {
  const headers = new Headers();
  // A real token is unchanged by this; a mangled one could otherwise be no legal header.
  if (token) headers.set("Authorization", `Bearer ${encodeURIComponent(token)}`);
  if (body) headers.set("Content-Type", "application/json");

  const response = await fetch(`/api${path}`, {
    method,
    headers,
    body: body && JSON.stringify(body),
    // Under the page's no-referrer a browser may send "Origin: null", which the server refuses.
    referrerPolicy: "strict-origin",
  }).catch(() => {
    throw new ApiError(0, "The server cannot be reached. Check your connection and try again.");
  });
  if (response.ok) return response.status === 204 ? (undefined as Result) : response.json();

  // A proxy in between may answer with something other than our JSON.
  const failure: { error?: { message?: string } } | null = await response.json().catch(() => null);
  throw new ApiError(
    response.status,
    failure?.error?.message ?? `The server answered with status ${response.status}. Try again.`,
    failure?.error?.message !== undefined,
  );
}
