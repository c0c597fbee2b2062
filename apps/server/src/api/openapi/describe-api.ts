import { RATES } from "../../security/rate-limits.ts";
import { bodyLimit } from "../body.ts";
import type { Route } from "../route.ts";
import { type JsonSchema, namedSchemas, toJsonSchema } from "./json-schema.ts";

const SECURITY_SCHEMES = {
  session: {
    type: "apiKey",
    in: "cookie",
    name: "tautline-ID.session_token",
    description: "The cookie that signing in or starting as a guest sets. ID differs between installations.",
  },
  personalToken: { type: "http", scheme: "bearer", description: "Starts with tlp_, and acts as its owner." },
  link: {
    type: "http",
    scheme: "bearer",
    description: "The end of a link's address. It gives the link's role.",
  },
};

type Scheme = keyof typeof SECURITY_SCHEMES;
const ANY_SCHEME: Scheme[] = ["session", "personalToken", "link"];

const NEEDS: Record<Route["needs"], { who: string; schemes: Scheme[] }> = {
  anyone: { who: "Needs no role in a project.", schemes: ANY_SCHEME },
  person: { who: "Needs a session or a personal token.", schemes: ["session", "personalToken"] },
  session: { who: "Needs a session; no token will do.", schemes: ["session"] },
  view: { who: "For every role.", schemes: ANY_SCHEME },
  comment: { who: "For commenters, editors and the owner.", schemes: ANY_SCHEME },
  edit: { who: "For editors and the owner.", schemes: ANY_SCHEME },
  manage: { who: "For the owner.", schemes: ["session", "personalToken"] },
  recycle: {
    who: "For the owner, also while the project is in the bin.",
    schemes: ["session", "personalToken"],
  },
};

const ERRORS: Record<string, { description: string; applies(route: Route): unknown }> = {
  400: { description: "The body or the query is not valid", applies: ({ body, query }) => body ?? query },
  401: { description: "No session, or a token that has ended", applies: ({ needs }) => needs !== "anyone" },
  403: {
    description: "The caller may not do this, or another site's page sent it",
    applies: ({ method, path }) => method !== "GET" || path.startsWith("/api/projects/:id"),
  },
  404: { description: "An id is unknown, or another project's", applies: ({ path }) => path.includes(":") },
  413: { description: "The body is too large", applies: ({ body, fileBody }) => body ?? fileBody },
  415: { description: "The body is not application/json", applies: ({ body }) => body },
  429: {
    description: "Too many requests; Retry-After gives the seconds to wait",
    applies: ({ limit }) => limit,
  },
  default: { description: "Another refusal, or a failure. After a 503, try again", applies: () => true },
};

const asJson = (schema: JsonSchema): object => ({ "application/json": { schema } });

function parametersOf({ path, query }: Route): object[] {
  const { properties = {}, required = [] }: JsonSchema = query ? toJsonSchema(query) : {};
  return [
    ...[...path.matchAll(/:(\w+)/g)].map(([, name]) => ({
      name,
      in: "path",
      required: true,
      schema: { type: "string" },
    })),
    ...Object.entries(properties).map(([name, schema]) => ({
      name,
      in: "query",
      required: required.includes(name),
      schema,
    })),
  ];
}

function responsesOf(route: Route): object {
  const { reply, produces, status = 200 } = route;
  const content = reply
    ? asJson(toJsonSchema(reply))
    : produces && Object.fromEntries(produces.map((type) => [type, {}]));
  const errors = Object.entries(ERRORS).filter(([, { applies }]) => applies(route));
  return {
    [content ? status : 204]: { description: "Success", content },
    ...Object.fromEntries(errors.map(([code]) => [code, { $ref: `#/components/responses/${code}` }])),
  };
}

function operationOf(route: Route): object {
  const { method, path, summary, needs, body, fileBody, limit } = route;
  const { who, schemes } = NEEDS[needs];
  const rate = limit && RATES[limit];
  const words = path.match(/[a-z]+/gi)?.slice(1) ?? [];
  return {
    operationId:
      method.toLowerCase() + words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(""),
    summary,
    description: rate
      ? `${who} Each address has ${rate.burst} ${rate.what}, then ${rate.perMinute} a minute.`
      : who,
    security: [...(needs === "anyone" ? [{}] : []), ...schemes.map((scheme) => ({ [scheme]: [] }))],
    parameters: parametersOf(route),
    requestBody: (body ?? fileBody) && {
      description: `At most ${bodyLimit(route).toLocaleString("en")} bytes`,
      required: true,
      content: body ? asJson(toJsonSchema(body)) : { "application/octet-stream": {} },
    },
    responses: responsesOf(route),
  };
}

/** The OpenAPI description of a table of routes. It names no server, and so stands for the one that serves it. */
export function describeApi(routes: Route[]): object {
  const paths: Record<string, object> = {};
  for (const route of routes) {
    const path = route.path.replace(/:(\w+)/g, "{$1}");
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: operationOf(route) };
  }
  const content = asJson({ $ref: "#/components/schemas/Error" });
  return {
    openapi: "3.1.0",
    info: {
      title: "Tautline",
      version: "1",
      description:
        "Live editing is not among these routes: /sync/{id} is a WebSocket that speaks y-websocket.",
    },
    paths,
    components: {
      schemas: namedSchemas(),
      responses: Object.fromEntries(
        Object.entries(ERRORS).map(([code, { description }]) => [code, { description, content }]),
      ),
      securitySchemes: SECURITY_SCHEMES,
    },
  };
}
