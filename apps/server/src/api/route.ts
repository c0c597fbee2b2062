import type { Access, Action, Store } from "@tautline/store";
import type { z } from "zod";

export interface Services {
  store: Store;
  rooms: {
    /** Resolves once all that the project's room has applied is committed. */
    flush(projectId: string): Promise<void>;
  };
}

type ParameterOf<Path> = Path extends `${string}:${infer Rest}`
  ? Rest extends `${infer Name}/${infer Tail}`
    ? Name | ParameterOf<Tail>
    : Rest
  : never;

/** A route under one project must name an action, which is authorized before its body is read. */
type NeedOf<Path> = Path extends `/api/projects/:id${string}` ? Action : "anyone";

export interface Call<Parameter extends string, Body, Granted> extends Services {
  params: Record<Parameter, string>;
  body: Body;
  access: Granted;
  headers: Headers;
  /** The link token in the Authorization header. */
  token: string | undefined;
  /** The origin under which callers reach this server. */
  origin: string;
  setCookies(cookies: string[]): void;
}

type Method = "GET" | "POST" | "PATCH" | "DELETE";

interface Description<Need, Body, Reply> {
  summary: string;
  needs: Need;
  body?: z.ZodType<Body>;
  /** Types the handler's result. Without it the answer is a 204. */
  reply?: z.ZodType<Reply>;
  status?: 201;
}

export interface Route extends Description<Action | "anyone", unknown, unknown> {
  method: Method;
  path: string;
  handle(call: Call<string, unknown, Access | undefined>): Promise<unknown>;
}

/** One row of the table of routes. Its handler's types follow from its path and schemas. */
export function route<Path extends `/api/${string}`, Body = undefined, Reply = void>(
  method: Method,
  path: Path,
  definition: Description<NeedOf<Path>, Body, Reply> & {
    handle(
      call: Call<ParameterOf<Path>, Body, NeedOf<Path> extends Action ? Access : undefined>,
    ): Promise<NoInfer<Reply>>;
  },
): Route {
  return { method, path, ...definition };
}
