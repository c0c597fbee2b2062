import type { Browser, Page } from "@playwright/test";
import { expect } from "./server.ts";

type Pixel = [number, number];

/** One browser context: its own cookies, and real pointer input. */
export class Person {
  page: Page;
  errors: string[];

  constructor(page: Page, errors: string[] = []) {
    this.page = page;
    this.errors = errors;
    page.on("pageerror", (error) => this.errors.push(error.stack));
    page.on("console", (message) => {
      const text = message.text();
      if (/Yjs was already imported|Content Security Policy/i.test(text)) this.errors.push(text);
    });
    // Chromium prints nothing for a violation that the page catches, such as a library's try of eval.
    page
      .addInitScript(() =>
        addEventListener("securitypolicyviolation", ({ violatedDirective, blockedURI, sourceFile }) =>
          console.error(
            `Content Security Policy: ${violatedDirective} blocked ${blockedURI} in ${sourceFile}`,
          ),
        ),
      )
      .catch(() => {});
  }

  static async open(browser: Browser, url: string) {
    const person = new Person(await (await browser.newContext()).newPage());
    await person.page.goto(url);
    return person;
  }

  /** The owner of a new project that holds these shapes, with it open. */
  static async withDesign(browser: Browser, server: { url: string }, shapes: object[] = [], options = {}) {
    const person = new Person(await (await browser.newContext(options)).newPage());
    const data = { name: "Study", design: { format: "tautline", version: 1, units: "mm", shapes } };
    const { id } = await (await person.page.request.post(`${server.url}/api/projects`, { data })).json();
    await person.page.goto(`${server.url}/p/${id}`);
    await person.ready();
    return person;
  }

  get projectId() {
    return new URL(this.page.url()).pathname.split("/").at(-1);
  }

  /** Somebody else, who comes by a link. */
  async invite(role: "editor" | "commenter" | "viewer" = "editor") {
    const links = new URL(`/api/projects/${this.projectId}/links`, this.page.url()).href;
    const { url } = await (await this.page.request.post(links, { data: { role } })).json();
    const guest = await Person.open(this.page.context().browser(), url);
    await guest.ready();
    return guest;
  }

  /** Where a point of the design is on the page. */
  async pixel([x, y]: number[]): Promise<Pixel> {
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
    const camera = JSON.parse(await this.page.locator("canvas[data-camera]").getAttribute("data-camera"));
    return [
      camera.width / 2 + (x - camera.x) * camera.zoom,
      camera.height / 2 - (y - camera.y) * camera.zoom,
    ];
  }

  /** The owner's committed curves, once all is saved. */
  async curves() {
    await this.shows("Saved");
    return (await this.design(this.projectId)).shapes.flatMap((shape) => shape.curves ?? []);
  }

  /** The same person in another tab, whose errors count as this one's. */
  async openTab(url: string) {
    const tab = new Person(await this.page.context().newPage(), this.errors);
    await tab.page.goto(url);
    return tab;
  }

  button(name: string) {
    return this.page.getByRole("button", { name, exact: true });
  }

  field(name: string) {
    return this.page.getByRole("textbox", { name, exact: true });
  }

  get shapes() {
    return this.page.getByRole("list", { name: "Shapes" }).locator("[data-shape]");
  }

  async ready() {
    await expect(this.page.getByRole("toolbar", { name: "Tools" })).toBeVisible();
  }

  async saved() {
    await expect(this.page.getByText("Saved", { exact: true })).toBeVisible();
  }

  async shows(status: "Saving" | "Saved" | "Offline" | "Not saved") {
    await expect(this.page.getByRole("status", { name: "Save status" })).toHaveText(new RegExp(`^${status}`));
  }

  /** Waits until closing the tab would lose nothing, which is when the page stops objecting to it. */
  async safeToClose() {
    await expect.poll(() => this.warnsOnLeaving()).toBe(false);
  }

  warnsOnLeaving() {
    return this.page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  }

  async newProject() {
    await this.button("New project").click();
    await this.ready();
    return this.page.url().split("/").at(-1);
  }

  /** Takes a pen from the toolbar, or from its flyout if another pen is showing. */
  async draw(pen: string, pixels: Pixel[]) {
    await this.ready();
    const tools = this.page.getByRole("toolbar", { name: "Tools" });
    const button = tools.getByRole("button", { name: pen, exact: true });
    if (await button.isVisible()) await button.click();
    else {
      await this.button("More pen tools").click();
      await this.page.getByRole("menuitemcheckbox", { name: pen, exact: true }).click();
    }
    for (const pixel of pixels) await this.page.mouse.click(...pixel);
    await this.page.keyboard.press("Enter");
  }

  /** Runs a command through the palette. */
  async command(label: string) {
    await this.page.keyboard.press("ControlOrMeta+k");
    const palette = this.page.getByRole("dialog", { name: "Command palette" });
    await palette.getByRole("combobox").fill(label);
    await palette.getByRole("option", { name: label, exact: true, disabled: false }).click();
    await expect(palette).toBeHidden();
  }

  /** A curve whose place does not matter. */
  sketch(pen: string) {
    return this.draw(pen, [
      [400, 500],
      [460, 350],
      [600, 350],
      [660, 500],
    ]);
  }

  /** Drags and keeps the button down. */
  async hold(from: Pixel, to: Pixel) {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...to, { steps: 5 });
  }

  async holdSlider(name: string, pixels: number) {
    const { x, y, width, height } = await this.page.getByRole("slider", { name }).boundingBox();
    await this.hold([x + width / 2, y + height / 2], [x + width / 2 + pixels, y + height / 2]);
  }

  async link(role: "editor" | "viewer") {
    await this.button("Share").click();
    await this.button(`Copy ${role} link`).click();
    const url = await this.page.getByRole("textbox", { name: `${role} link` }).inputValue();
    await this.button("Close").click();
    return url;
  }

  /** The design as committed. */
  async design(projectId: string) {
    const response = await this.page.request.get(
      new URL(`/api/projects/${projectId}/design`, this.page.url()).href,
    );
    return response.json();
  }

  /** How much is drawn within a few pixels of a place, the grid aside. */
  inkAt(pixel: Pixel) {
    return this.page.evaluate(([x, y]) => {
      let count = 0;
      for (const canvas of document.querySelectorAll("main > canvas")) {
        const { data } = canvas.getContext("2d").getImageData(x - 3, y - 3, 7, 7);
        for (let at = 0; at < data.length; at += 4) if (data[at + 3] > 128 && data[at] < 128) count++;
      }
      return count;
    }, pixel);
  }
}
