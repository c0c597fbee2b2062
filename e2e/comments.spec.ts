import { Person } from "./support/person.ts";
import { expect, test } from "./support/server.ts";

const points = [
  [0, 0],
  [50, 80],
  [150, 80],
  [200, 0],
];
const cable = { name: "Cable", curves: [{ kind: "ah-bezier", points, alpha: 0 }] };

const card = ({ page }) => page.getByRole("dialog", { name: "Thread" });
const pins = ({ page }) => page.getByRole("button", { name: /^Comment by/ });

async function expectPinAt(person, point) {
  await expect
    .poll(async () => {
      const [{ x, y, height }, [left, top]] = [await pins(person).boundingBox(), await person.pixel(point)];
      return Math.hypot(x - left, y + height - top);
    })
    .toBeLessThan(3);
}

test("a commenter and the owner discuss a curve, and a viewer reads along", async ({ browser, server }) => {
  const owner = await Person.withDesign(browser, server, [cable]);
  const [commenter, viewer] = await Promise.all([owner.invite("commenter"), owner.invite("viewer")]);
  const { keyboard, mouse } = commenter.page;

  await test.step("a draft outlives closing and a reload", async () => {
    await keyboard.press("m");
    await mouse.click(...(await commenter.pixel([100, 60])));
    await keyboard.insertText("<b>Too slack</b> 🪢");
    await keyboard.press("Shift+Enter");
    await keyboard.insertText("שלום");
    await keyboard.press("Escape");
    await commenter.page.reload();
    await commenter.button("Unsent comment").click();
    await expect(commenter.field("Add a comment")).toHaveValue("<b>Too slack</b> 🪢\nשלום");
    await keyboard.press("Enter");
    await expect(card(commenter)).toContainText("On Cable");
    await expectPinAt(owner, [100, 60]);
  });

  await test.step("a viewer only reads", async () => {
    await pins(viewer).click();
    await expect(card(viewer)).toContainText("<b>Too slack</b> 🪢");
    await expect(viewer.field("Reply")).toBeHidden();
    await expect(viewer.button("Comment")).toBeHidden();
  });

  await test.step("a reply outlives a failed send and the thread being resolved", async () => {
    await commenter.page.route("**/comments", (route) => route.abort(), { times: 1 });
    await commenter.field("Reply").fill("By 5 mm");
    await keyboard.press("Enter");
    await expect(card(commenter).getByRole("alert")).toContainText("cannot be reached");
    await owner.button("Comments").click();
    await owner.page.getByRole("list", { name: "Threads" }).getByRole("button").click();
    await owner.button("Resolve").click();
    await expect(pins(owner)).toBeHidden();
    await expect(card(commenter)).toContainText("Resolved by");
    await keyboard.press("Enter");
    await expect(card(viewer)).toContainText("By 5 mm");
    await expect(pins(owner)).toBeVisible();
  });

  await test.step("the author edits, and moves the pin along the curve", async () => {
    await commenter.button("Comment actions").last().click();
    await commenter.page.getByRole("menuitem", { name: "Edit" }).click();
    await commenter.field("Edit the comment").fill("By 6 mm");
    await keyboard.press("Enter");
    await expect(card(viewer)).toContainText("By 6 mm");
    await commenter.page.getByRole("dialog").getByRole("button", { name: "Close" }).click();
    const grip = async (point) => (await commenter.pixel(point)).map((at, axis) => at + (axis ? -16 : 16));
    await commenter.hold(await grip([100, 60]), await grip([45.3125, 45]));
    await mouse.up();
    await expectPinAt(viewer, [45.3125, 45]);
  });

  await test.step("the pin follows its shape, and outlives it", async () => {
    await owner.hold(await owner.pixel([154.6875, 45]), await owner.pixel([154.6875, 20]));
    await owner.page.mouse.up();
    await expectPinAt(viewer, [45.3125, 20]);
    await owner.page.keyboard.press("Delete");
    await expect(card(viewer)).toContainText("Its shape was deleted");
  });

  await test.step("a reply outlives its thread", async () => {
    await pins(commenter).click();
    await commenter.field("Reply").fill("One more thing");
    await owner.page.getByRole("list", { name: "Threads" }).getByRole("button").click();
    await owner.button("Delete thread").click();
    await owner.button("Delete").click();
    await expect(commenter.field("Add a comment")).toHaveValue("One more thing");
    await expect(pins(viewer)).toBeHidden();
  });

  expect([...owner.errors, ...commenter.errors, ...viewer.errors]).toEqual([]);
});
