import { Person } from "./support/person.ts";
import { expect, test } from "./support/server.ts";

const arch = (left, top) => [
  [left, top + 150],
  [left + 60, top],
  [left + 200, top],
  [left + 260, top + 150],
];

test("two people draw, co-edit, save and restore a version, share, and find it all after a restart", async ({
  browser,
  server,
}) => {
  const owner = await Person.open(browser, server.url);
  const projectId = await owner.newProject();
  const curves = async () => (await owner.design(projectId)).shapes.map((shape) => shape.curves[0]);
  const teammate = await Person.open(browser, await owner.link("editor"));
  await teammate.ready();

  await test.step("a curve of each kind", async () => {
    await owner.draw("Spline", arch(320, 200));
    await owner.draw("Bézier", arch(720, 200));
    await owner.draw("Hyperbolic Bézier", arch(320, 500).slice(0, 3));
    await owner.draw("Quasi-Bézier", arch(720, 500));
    await expect(teammate.shapes).toHaveCount(4);
    await owner.saved();
    expect((await curves()).map(({ kind }) => kind)).toEqual([
      "ah-spline",
      "ah-bezier",
      "hyperbolic-bezier",
      "quasi-bezier",
    ]);
    expect((await curves())[0].points).toEqual(arch(320, 200).map(([x, y]) => [x - 720, 450 - y]));
  });

  await test.step("each sees the other's cursor", async () => {
    for (const [mover, watcher] of [
      [owner, teammate],
      [teammate, owner],
    ]) {
      await mover.page.mouse.move(500, 420);
      await expect
        .poll(() => watcher.page.getByTestId("cursor").boundingBox())
        .toMatchObject({ x: 500, y: 420 });
    }
  });

  await test.step("a drag shows before it is released", async () => {
    await teammate.button("Spline 1").click();
    expect(await owner.inkAt([280, 400])).toBe(0);
    await teammate.hold([320, 350], [280, 400]);
    await expect.poll(() => owner.inkAt([280, 400])).toBeGreaterThan(0);
    await teammate.page.mouse.up();
    await expect.poll(async () => (await curves())[0].points[0]).toEqual([-440, 50]);
  });

  await test.step("so does a slider, and no control point moves", async () => {
    const before = await curves();
    for (const person of [owner, teammate]) await person.button("Bézier 1").click();
    await owner.holdSlider("Tension", 90);
    await expect(owner.field("Alpha")).not.toHaveValue("0");
    const alpha = await owner.field("Alpha").inputValue();
    await expect(teammate.field("Alpha")).toHaveValue(alpha);
    await owner.page.mouse.up();
    await teammate.button("Quasi-Bézier 1").click();
    await teammate.holdSlider("Row 1, point 0", 60);
    await teammate.page.mouse.up();
    await expect.poll(async () => (await curves())[3].matrix[1][0]).toBeGreaterThan(before[3].matrix[1][0]);
    await expect.poll(async () => (await curves())[1].alpha).toBe(Number(alpha));
    expect((await curves()).map(({ points }) => points)).toEqual(before.map(({ points }) => points));
  });

  const version = await owner.design(projectId);

  await test.step("a name, a version and a restore reach the teammate", async () => {
    await owner.field("Project name").fill("Footbridge <b>");
    await owner.field("Project name").press("Enter");
    await expect(teammate.field("Project name")).toHaveValue("Footbridge <b>");
    await owner.button("Versions").click();
    await owner.field("Version name").fill("Four curves");
    await owner.button("Save version").click();
    await expect(owner.button("Actions for Four curves")).toBeVisible();

    await teammate.button("Spline 1").click();
    await teammate.page.keyboard.press("Delete");
    await expect(owner.shapes).toHaveCount(3);
    await owner.button("Actions for Four curves").click();
    await owner.page.getByRole("menuitem", { name: "Restore…" }).click();
    await owner.button("Restore version").click();
    await expect(teammate.shapes).toHaveCount(4);
    expect(await owner.design(projectId)).toEqual(version);
    await owner.button("Close history").click();
  });

  const viewer = await Person.open(browser, await owner.link("viewer"));

  await test.step("a viewer sees it live, and cannot change it", async () => {
    await expect(viewer.page.getByText("View only")).toBeVisible();
    await viewer.button("Bézier 1").click();
    await viewer.page.keyboard.press("Delete");
    await expect(viewer.field("Alpha")).not.toBeEditable();
    await owner.button("Bézier 1").click();
    await owner.field("Alpha").fill("-1,5");
    await owner.field("Alpha").press("Enter");
    await expect(viewer.field("Alpha")).toHaveValue("-1.5");
    await owner.button("Undo").click();
    await expect.poll(() => owner.design(projectId)).toEqual(version);
  });

  await test.step("a cursor goes with its tab", async () => {
    await teammate.page.mouse.move(500, 420);
    await expect(owner.page.getByTestId("cursor").first()).toBeVisible();
    for (const { page } of [teammate, viewer]) await page.close();
    await expect(owner.page.getByTestId("cursor")).toHaveCount(0);
  });

  await test.step("all is there after Ctrl-C and a new start", async () => {
    await server.restart();
    await owner.page.goto(server.url);
    await owner.page.getByRole("link", { name: "Footbridge <b>" }).click();
    await expect(owner.shapes).toHaveCount(4);
    expect(await owner.design(projectId)).toEqual(version);
    await owner.button("Versions").click();
    await expect(owner.button("Actions for Four curves")).toBeVisible();
  });

  expect([owner, teammate, viewer].flatMap(({ errors }) => errors)).toEqual([]);
});
