import { CLOSE } from "@tautline/document";
import { expect, test, vi } from "vitest";
import { RawClient } from "../testing/raw-client.ts";
import { startTestRooms, type TestProject, type TestRooms } from "../testing/rooms.ts";
import { drawing } from "../testing/shapes.ts";

const DAY_MS = 86_400_000;
const fromNow = (ms: number) => new Date(Date.now() + ms);

async function addMember({ outside }: TestRooms, { origin, projectId, token }: TestProject) {
  const { user, cookies } = await outside.sessions.resumeOrStart(new Headers());
  await outside.members.visit(token, user.id);
  await outside.members.addVisitor(projectId, user.id, "editor");
  const cookie = cookies.map((text) => text.split(";")[0]).join("; ");
  return { cookie, id: user.id, join: () => RawClient.join({ origin, projectId }, { headers: { cookie } }) };
}

test("sockets follow their link's expiry, and close on time while the database is away", async () => {
  const server = await startTestRooms();
  vi.spyOn(console, "error").mockImplementation(() => {});
  const warned = vi.spyOn(process, "emitWarning");
  const { links } = server.outside;
  const project = await server.createProject();
  const { projectId } = project;
  const join = async (expiresAt?: Date) => {
    const { id, token } = await links.create(projectId, "editor", { expiresAt });
    const client = await RawClient.join({ ...project, token });
    await client.hello();
    return { id, client };
  };
  const expiresAt = fromNow(DAY_MS);
  const [given, changed, extended, lifted] = [
    await join(expiresAt),
    await join(),
    await join(expiresAt),
    await join(expiresAt),
  ];
  // The role changes too, which is how a socket shows that the change has reached it.
  for (const [{ id, client }, time] of [
    [changed, expiresAt],
    [extended, fromNow(4_000 * DAY_MS)],
    [lifted, null],
  ] as const) {
    await links.change(projectId, id, { role: "viewer", expiresAt: time });
    await client.heard({ type: "access", role: "viewer" });
  }

  // A last check arms the timers with the clock a moment short of the expiry, where it stands until moved.
  const clock = vi.spyOn(Date, "now").mockReturnValue(expiresAt.getTime() - 20);
  await links.change(projectId, given.id, { role: "commenter" });
  await links.change(projectId, changed.id, { role: "commenter" });
  for (const { client } of [given, changed]) await client.heard({ type: "access", role: "commenter" });
  server.database.stop();
  await given.client.roundTrip();
  clock.mockReturnValue(expiresAt.getTime());

  for (const { client } of [given, changed]) expect(await client.closeCode).toBe(CLOSE.accessEnded);
  for (const { client } of [extended, lifted]) await client.roundTrip();
  expect(warned.mock.calls.flat()).not.toContain("TimeoutOverflowWarning");
});

test("a member's socket is lowered, raised and closed from another server", async () => {
  const server = await startTestRooms();
  const { members } = server.outside;
  const project = await server.createProject();
  const { join, id } = await addMember(server, project);
  const client = await join();
  await client.hello();
  await members.changeRole(project.projectId, id, "commenter");
  await client.heard({ type: "access", role: "commenter" });
  client.sendUpdate(drawing("Refused"));
  await client.roundTrip();
  client.controls.length = 0;
  await members.changeRole(project.projectId, id, "editor");
  await client.heard({ type: "access", role: "editor" });
  client.sendUpdate(drawing("Arch"));
  await client.commit();
  expect(await project.storedNames()).toEqual(["Arch"]);
  await members.remove(project.projectId, id);
  expect(await client.closeCode).toBe(CLOSE.accessEnded);
});

test("signing out has that person's sockets checked, and nobody else's", async () => {
  const server = await startTestRooms();
  const project = await server.createProject();
  const [leaving, staying] = [await addMember(server, project), await addMember(server, project)];
  // Events come in order, so after this one none is left that would have everyone checked.
  const renamed = new Promise<void>((resolve) =>
    server.store.events.subscribe(({ type }) => type === "project" && resolve()),
  );
  await server.outside.projects.rename(project.projectId, "Hull");
  await renamed;
  const [client] = await Promise.all([leaving.join(), staying.join()]);
  const authorize = vi.spyOn(server.store, "authorize");
  await server.outside.sessions.end(new Headers({ cookie: leaving.cookie }));
  expect(await client.closeCode).toBe(CLOSE.accessEnded);
  expect(authorize.mock.calls.map(([{ headers }]) => headers.get("cookie"))).toEqual([leaving.cookie]);
});

test("one check serves all the sockets of a link", async () => {
  const { createProject, store, outside } = await startTestRooms();
  const link = await (await createProject()).share("editor");
  const clients = [await RawClient.join(link), await RawClient.join(link), await RawClient.join(link)];
  for (const client of clients) await client.hello();
  const authorize = vi.spyOn(store, "authorize");
  await outside.links.change(link.projectId, link.linkId, { role: "viewer" });
  for (const client of clients) await client.heard({ type: "access", role: "viewer" });
  await outside.links.revoke(link.projectId, link.linkId);
  for (const client of clients) expect(await client.closeCode).toBe(CLOSE.accessEnded);
  expect(authorize).toHaveBeenCalledTimes(2);
});
