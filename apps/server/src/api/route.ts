import type { Access, Action, Store } from "@tautline/store";
import type { z } from "zod";
import type { PeopleSettings } from "../startup/settings.ts";

export interface Services {
  store: Store;
  rooms: {
    /** Resolves once all that the project's room has applied is committed. */
    flush(projectId: string): Promise<void>;
  };
  people: PeopleSettings;
}

/**
 * What a route outside any project asks of its caller. A "person" has a session or a personal token. A
 * "session" is the cookie alone, so that a leaked token cannot take the account over.
 */
export type CallerNeed = "anyone" | "person" | "session";

/**
 * Routes with one name share one allowance for each address. "mail" is also counted for the body's
 * `email`. A refused body with a `password` counts as a guess at that account, or else at the caller's.
 */
export type RateLimit = "sign-in" | "mail" | "guests" | "projects" | "versions" | "comments" | "heavy";

type ParameterOf<Path> = Path extends `${string}:${infer Rest}`
  ? Rest extends `${infer Name}/${infer Tail}`
    ? Name | ParameterOf<Tail>
    : Rest
  : never;

/** A route under one project must name an action, which is authorized before its body is read. */
type NeedOf<Path> = Path extends `/api/projects/:id${string}` ? Action : CallerNeed;

type Granted<Need> = Need extends Action ? Access : Need extends "anyone" ? undefined : { userId: string };

export interface Call<Parameter extends string, Query, Body, Caller> extends Services {
  params: Record<Parameter, string>;
  query: Query;
  body: Body;
  /** Empty without `fileBody`. */
  file: Uint8Array;
  access: Caller;
  headers: Headers;
  /** The link's token or personal token in the Authorization header. */
  token: string | undefined;
  /** The origin under which callers reach this server. */
  origin: string;
  setCookies(cookies: string[]): void;
}

type Method = "GET" | "POST" | "PATCH" | "DELETE";

interface Description<Need, Query, Body, Reply> {
  summary: string;
  needs: Need;
  /** An object of strings, so numbers need `z.coerce`. */
  query?: z.ZodType<Query>;
  body?: z.ZodType<Body>;
  /** The body may hold a whole design. Others are limited to a small size. */
  largeBody?: true;
  /** The body is a file's own bytes, of any media type. */
  fileBody?: true;
  /** Types the handler's result. Without it or `produces` the answer is a 204. */
  reply?: z.ZodType<Reply>;
  /** The media types of a route whose handler returns a `Response` of its own. */
  produces?: readonly string[];
  status?: 201;
  limit?: RateLimit;
}

export interface Route extends Description<Action | CallerNeed, unknown, unknown, unknown> {
  method: Method;
  path: string;
  handle(call: Call<string, unknown, unknown, Granted<Action | CallerNeed>>): Promise<unknown>;
}

/** One row of the table of routes. Its handler's types follow from its path and schemas. */
export function route<
  Path extends `/api/${string}`,
  Need extends NeedOf<Path>,
  Query = undefined,
  Body = undefined,
  // biome-ignore lint/suspicious/noConfusingVoidType: a handler without a reply returns nothing
  Reply = void | Response,
>(
  method: Method,
  path: Path,
  definition: Description<Need, Query, Body, Reply> & {
    handle(call: Call<ParameterOf<Path>, Query, Body, Granted<Need>>): Promise<NoInfer<Reply>>;
  },
): Route {
  return { method, path, ...definition } as Route;
}
