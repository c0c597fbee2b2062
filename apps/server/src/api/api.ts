import type { Access, Credentials, Store } from "@tautline/store";
import { type Context, Hono } from "hono";
import { methodNotAllowed } from "hono/method-not-allowed";
import { check, discardBody, readBody } from "./body.ts";
import { ApiError, answerError } from "./errors.ts";
import { answerMetrics, METRICS_PATH } from "./metrics.ts";
import { isOwnOrigin } from "./origin.ts";
import type { Route, Services } from "./route.ts";
import { ROUTES } from "./routes/index.ts";

export interface ApiOptions extends Services {
  /** Without it, the server's own origin is whichever the request was sent to. */
  publicUrl?: string;
  metricsToken?: string;
  /** How many proxies stand in front, each adding to X-Forwarded-For. */
  proxies?: number;
}

export function createApi(options: ApiOptions): Hono {
  const app = new Hono();
  app.use(async (context, next) => {
    context.header("Cache-Control", "no-store");
    context.header("X-Content-Type-Options", "nosniff");
    await next();
    await discardBody(context.req.raw);
  });
  app.use(methodNotAllowed({ app, onMethodNotAllowed: refuseMethod }));
  for (const route of ROUTES) app.on(route.method, route.path, (context) => answer(route, context, options));
  app.get(METRICS_PATH, (context) =>
    answerMetrics(context, bearerToken(context.req.raw.headers), options.metricsToken),
  );
  app.notFound((context) =>
    answerError(new ApiError("not_found", `There is no route ${context.req.path}.`), context),
  );
  app.onError(answerError);
  return app;
}

async function answer(
  route: Route,
  context: Context,
  { store, rooms, people, publicUrl }: ApiOptions,
): Promise<Response> {
  const request = context.req.raw;
  const { headers } = request;
  const params = context.req.param();
  const token = bearerToken(headers);
  const { origin, host } = new URL(publicUrl ?? request.url);

  // Refused even without a cookie: a new guest session would replace the one that the browser withheld.
  const byToken = token !== undefined && route.path.startsWith("/api/projects/:id");
  const sender = headers.get("Origin");
  if (route.method !== "GET" && !byToken && sender !== null && !isOwnOrigin(sender, host, publicUrl)) {
    throw new ApiError("foreign_origin", `Changes must come from ${origin}, not from ${sender}.`);
  }

  const access = await admit(store, route, { headers, token }, params.id);
  const query = route.query && check(route.query, context.req.query());
  const body = route.body && (await readBody(request, route.body));
  const setCookies = (cookies: string[]): void => {
    for (const cookie of cookies) context.header("Set-Cookie", cookie, { append: true });
  };
  const reply = await route.handle({
    store,
    rooms,
    people,
    params,
    query,
    body,
    access,
    headers,
    token,
    origin,
    setCookies,
  });
  if (reply instanceof Response) return context.newResponse(reply.body, reply);
  return route.reply ? context.json(reply, route.status ?? 200) : context.body(null, 204);
}

async function admit(
  store: Store,
  { needs }: Route,
  credentials: Credentials,
  projectId = "",
): Promise<Access | { userId: string } | undefined> {
  if (needs === "anyone") return undefined;
  if (needs !== "person" && needs !== "session") return store.authorize(credentials, projectId, needs);
  const userId = await store.identify(needs === "person" ? credentials : { headers: credentials.headers });
  if (!userId) throw new ApiError("unauthenticated", "Sign in first.");
  return { userId };
}

/** Other schemes are not ours to judge: a proxy in front may use Basic. */
function bearerToken(headers: Headers): string | undefined {
  return /^Bearer\b\s*(.*)$/i.exec(headers.get("Authorization") ?? "")?.[1];
}

function refuseMethod(context: Context, allowed: string[]): Response {
  context.header("Allow", allowed.join(", "));
  const message = `This route takes ${allowed.join(", ")}, not ${context.req.method}.`;
  return answerError(new ApiError("method_not_allowed", message), context);
}
