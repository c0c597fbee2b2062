import { Draft, emptyDesign, movePoints, readDesign, readShape } from "@tautline/document";
import { spline } from "@tautline/document/testing/peers";
import { createRandom } from "@tautline/document/testing/random";
import { expect, test } from "vitest";
import { startTestRooms } from "../testing/rooms.ts";
import { joinAsStockClient } from "../testing/stock-client.ts";
import { until } from "../testing/until.ts";

const [DRAGS, FRAMES] = [100, 100];

/** Makes the drags through a real room, and measures what the database holds. */
async function measure(drag) {
  const { createProject, outside } = await startTestRooms({ tuning: { idleRoomMs: 1 } });
  const shapes = [1, 2, 3].map((number) => ({ name: `Cable ${number}`, curves: [spline(8)] }));
  const project = await createProject({ ...emptyDesign(), shapes });
  const client = await joinAsStockClient(project);
  const { doc } = client;
  const random = createRandom(1);
  const bytesOf = async ({ projectId }) => Buffer.concat((await outside.log.read(projectId)).updates).length;

  for (let count = 0; count < DRAGS; count++) {
    const shapeId = random.pick(readDesign(doc).shapes).id;
    const { id: curveId, pointIds } = readShape(doc, shapeId).curves[0];
    const pointId = random.pick(pointIds);
    drag(doc, (target) =>
      movePoints(target, { shapeId, curveId }, { [pointId]: [random.between(0, 99), random.between(0, 99)] }),
    );
    // The server has read it all, so this is a person's pace and not a flood.
    await new Promise((resolve) => client.ws.once("pong", resolve).ping());
  }
  const design = readDesign(doc);
  await until(async () => expect(await outside.projects.design(project.projectId)).toEqual(design));
  const live = await bytesOf(project);
  client.disconnect();
  await until(async () => expect(await project.storedRows()).toBe(0));
  expect(await outside.projects.design(project.projectId)).toEqual(design);
  const fresh = await bytesOf(await createProject(design));
  const idle = await bytesOf(project);

  return { live, idle, allowed: 2 * fresh + 10_000 };
}

test("100 drags of 100 frames leave at most twice a fresh document plus 10 KB, even before compaction", async () => {
  const { live, idle, allowed } = await measure((doc, move) => {
    for (let frame = 1; frame <= FRAMES; frame++) {
      const draft = new Draft(doc);
      move(draft);
      if (frame === FRAMES) draft.commit();
    }
  });
  expect(live).toBeLessThanOrEqual(allowed);
  expect(idle).toBeLessThanOrEqual(allowed);
});

test("so does a client that writes every frame, once its room is idle", async () => {
  const { idle, allowed } = await measure((doc, move) => {
    for (let frame = 1; frame <= FRAMES; frame++) move(doc);
  });
  expect(idle).toBeLessThanOrEqual(allowed);
});
