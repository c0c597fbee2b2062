import { cable } from "@tautline/store/testing/designs";
import { adding } from "@tautline/store/testing/store";
import type { Answer, ServedApi } from "./serve.ts";

type Fields = Record<string, string>;

export const PASSWORD = "a long password";
export const PIN = { place: [0, 0], units: "mm" };

/** One of everything that a route can name, under the names of the routes' parameters. */
export interface Scene {
  ids: Fields;
  /** Each caller's request headers. */
  callers: Record<string, Fields>;
}

const bearer = (token: string): Fields => ({ Authorization: `Bearer ${token}` });

/** A branch with people in every role, made through the API itself. */
export async function castProject(api: ServedApi, email: string): Promise<Scene> {
  async function send(caller: Fields, request: string, body?: object): Promise<Answer> {
    const answer = await api.caller()(request, body, { ...caller, "Content-Type": "application/json" });
    if (answer.status >= 300) throw new Error(`${request}: ${answer.body.error.message}`);
    return answer;
  }
  const make = async (...call: Parameters<typeof send>): Promise<Answer["body"]> =>
    (await send(...call)).body;
  async function person(request: string, body?: object): Promise<{ id: string; headers: Fields }> {
    const answer = await send({}, request, body);
    return { id: answer.body.user.id, headers: { Cookie: answer.headers.getSetCookie()[0].split(";")[0] } };
  }

  const { headers: owner } = await person("POST /api/me/sign-up", { email, password: PASSWORD });
  const shape = cable(`shape-${email[0]}`);
  const origin = await make(owner, "POST /api/projects", { name: "Survey" });
  const start = await make(owner, `POST /api/projects/${origin.id}/versions`, { name: "Empty" });
  const { id } = await make(owner, `POST /api/projects/${origin.id}/versions/${start.id}/branch`, {
    name: "Bridge",
  });
  await api.store.log.append([{ projectId: id, update: adding(shape) }]);
  const path = `/api/projects/${id}`;
  const version = await make(owner, `POST ${path}/versions`, { name: "First" });
  const link = (role: string, more = {}): Promise<Fields> =>
    make(owner, `POST ${path}/links`, { role, ...more });
  const viewerLink = await link("viewer");
  async function visitor(): ReturnType<typeof person> {
    const guest = await person("POST /api/me/guest");
    await send({ ...guest.headers, ...bearer(viewerLink.token) }, "POST /api/link/visit");
    return guest;
  }

  const callers: Scene["callers"] = { owner };
  const members: Fields = {};
  for (const role of ["viewer", "commenter", "editor"]) {
    const member = await visitor();
    await send(owner, `POST ${path}/visitors/${member.id}/admit`, { role });
    members[role] = member.id;
    callers[role] = member.headers;
    callers[`${role} by link`] = bearer((await link(role)).token);
  }
  const passer = await visitor();
  callers["past visitor"] = passer.headers;
  callers["viewer by link, with a session"] = { ...passer.headers, ...bearer(viewerLink.token) };
  callers["version link"] = bearer((await link("viewer", { versionId: version.id })).token);

  const [expired, revoked] = [await link("editor"), await link("editor")];
  await send(owner, `DELETE ${path}/links/${revoked.id}`);
  callers["expired link"] = bearer(expired.token);
  callers["revoked link"] = bearer(revoked.token);
  const newToken = (): Promise<Fields> => make(owner, "POST /api/me/tokens", { name: "Script" });
  const [token, oldToken] = [await newToken(), await newToken()];
  await send(owner, `DELETE /api/me/tokens/${oldToken.id}`);
  callers["owner by token"] = bearer(token.token);
  callers["revoked token"] = bearer(oldToken.token);

  const thread = await make(callers.commenter, `POST ${path}/threads`, { pin: PIN, text: "Too slack?" });
  const ids = {
    id,
    projectId: id,
    originId: origin.id,
    versionId: version.id,
    shapeId: shape.id,
    linkId: viewerLink.id,
    expiredLinkId: expired.id,
    userId: members.viewer,
    visitorId: passer.id,
    tokenId: token.id,
    threadId: thread.id,
    commentId: thread.comments[0].id,
  };
  return { ids, callers };
}
