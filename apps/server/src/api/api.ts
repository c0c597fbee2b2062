import { getConnInfo } from "@hono/node-server/conninfo";
import type { Access, Credentials, Store } from "@tautline/store";
import { type Context, Hono } from "hono";
import { methodNotAllowed } from "hono/method-not-allowed";
import { callerAddress } from "../security/address.ts";
import { commonHeaders } from "../security/common-headers.ts";
import { RateLimits } from "../security/rate-limits.ts";
import { bodyLimit, check, discardBody, readBody, readBytes } from "./body.ts";
import { ApiError, answerError } from "./errors.ts";
import { answerMetrics, METRICS_PATH } from "./metrics.ts";
import { isForeign } from "./origin.ts";
import { cutToSchema } from "./reply.ts";
import type { Route, Services } from "./route.ts";
import { ROUTES } from "./routes/index.ts";

export interface ApiOptions extends Services {
  /** Without it, the server's own origin is whichever the request was sent to. */
  publicUrl?: string;
  metricsToken?: string;
  /** How many proxies stand in front, each adding to X-Forwarded-For. */
  proxies?: number;
}

const API_HEADERS = Object.entries({
  "Cache-Control": "no-store",
  // An answer opened as a page, such as a picture in SVG, can run nothing and fetch nothing.
  "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox",
  "X-Frame-Options": "DENY",
});

export function createApi(options: ApiOptions, limits: RateLimits = new RateLimits()): Hono {
  const app = new Hono();
  const headers = [...API_HEADERS, ...commonHeaders(options.publicUrl)];
  app.use(async (context, next) => {
    for (const [name, value] of headers) context.header(name, value);
    await next();
    await discardBody(context.req.raw);
  });
  app.use(methodNotAllowed({ app, onMethodNotAllowed: refuseMethod }));
  for (const route of ROUTES)
    app.on(route.method, route.path, (context) => answer(route, context, options, limits));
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
  options: ApiOptions,
  limits: RateLimits,
): Promise<Response> {
  const { store, rooms, people, publicUrl, proxies = 0 } = options;
  const request = context.req.raw;
  const params = context.req.param();
  const { origin } = new URL(publicUrl ?? request.url);
  const { headers, token } = credentialsFor(route, request, publicUrl);
  const address = callerAddress(getConnInfo(context).remote.address, headers, proxies);
  if (route.limit) limits.count(route.limit, address);
  // Or a page on a sibling domain, which gets the cookie sent, could show a project's pictures.
  if (route.needs !== "anyone") context.header("Cross-Origin-Resource-Policy", "same-origin");

  const access = await admit(store, route, { headers, token }, params.id);
  const query = route.query && check(route.query, context.req.query());
  const body = route.body && (await readBody(request, route.body, bodyLimit(route)));
  const file = route.fileBody ? await readBytes(request, bodyLimit(route)) : new Uint8Array();
  const setCookies = (cookies: string[]): void => {
    // Where the browser's own cookie was set aside, a new guest's must not replace it.
    if (headers !== request.headers) return;
    for (const cookie of cookies) context.header("Set-Cookie", cookie, { append: true });
  };
  const handle = (): Promise<unknown> =>
    route.handle({
      store,
      rooms,
      people,
      params,
      query,
      body,
      file,
      access,
      headers,
      token,
      origin,
      setCookies,
    });

  const { email, password } = (body ?? {}) as { email?: string; password?: string };
  if (email && route.limit === "mail") limits.countMail(email);
  const account = password && (email ?? access?.userId);
  const reply = await (account ? limits.guess(account, address, handle) : handle());
  if (reply instanceof Response) return context.newResponse(reply.body, reply);
  if (!route.reply) return context.body(null, 204);
  return context.json(cutToSchema(route.reply, reply), route.status ?? 200);
}

/** Another site's page may act by a token, and never as the person whose cookie the browser adds. */
function credentialsFor(
  route: Route,
  { url, headers }: Request,
  publicUrl: string | undefined,
): { headers: Headers; token: string | undefined } {
  const token = bearerToken(headers);
  const { origin, host } = new URL(publicUrl ?? url);
  if (!isForeign(headers, host, publicUrl)) return { headers, token };

  // Refused even without a cookie: a new guest session would replace the one that the browser withheld.
  if (
    route.method !== "GET" &&
    (token === undefined || route.needs === "anyone" || route.needs === "session")
  ) {
    const sender = headers.get("Origin") ?? "another site";
    throw new ApiError("foreign_origin", `Changes must come from ${origin}, not from ${sender}.`);
  }
  if (token === undefined) return { headers, token };
  return { headers: new Headers([...headers].filter(([name]) => name !== "cookie")), token };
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
