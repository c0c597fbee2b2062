import { once } from "node:events";
import { createServer } from "node:http";
import { Person } from "./support/person.ts";
import { expect, test } from "./support/server.ts";

const SHAPES = [
  {
    name: "Deck",
    curves: [
      {
        kind: "ah-bezier",
        points: [
          [0, 0],
          [200, 0],
        ],
      },
    ],
  },
  {
    name: "Cable",
    curves: [
      {
        kind: "ah-bezier",
        alpha: 2,
        points: [
          [0, 90],
          [100, -20],
          [200, 90],
        ],
      },
    ],
  },
];
const VERSION = 'Tender <b>"橋"</b> 🌉';

async function post(owner: Person, path: string, data: object) {
  const url = new URL(`/api/projects/${owner.projectId}/${path}`, owner.page.url()).href;
  const response = await owner.page.request.post(url, { data });
  expect(response.ok()).toBe(true);
  return response.json();
}

async function revoke(owner: Person, { id }) {
  await owner.page.request.delete(
    new URL(`/api/projects/${owner.projectId}/links/${id}`, owner.page.url()).href,
  );
}

async function typeAlpha(place, alpha: string) {
  await alphaIn(place).fill(alpha);
  await alphaIn(place).press("Enter");
}

const alphaIn = (place) => place.getByLabel("Alpha", { exact: true });
const cameraOf = async (drawing) => JSON.parse(await drawing.getAttribute("data-camera"));

test("a link to one version shows it to readers and crawlers, and nothing else", async ({
  browser,
  server,
  request,
}) => {
  const owner = await Person.withDesign(browser, server, SHAPES);
  const version = await post(owner, "versions", { name: VERSION });
  const link = await post(owner, "links", { role: "viewer", versionId: version.id });

  const reader = new Person(await (await browser.newContext()).newPage());
  const { page } = reader;
  const told: Promise<string>[] = [];
  page.on("response", (response) => {
    if (!response.url().includes("/_next/")) told.push(response.text());
  });
  page.on("websocket", () => reader.errors.push("A socket was opened"));
  await page.goto(link.url);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(VERSION);
  await expect(page.getByRole("option", { selected: true })).toHaveText("Cable");
  await typeAlpha(page, "7");
  await reader.button("Reset").click();
  await expect(alphaIn(page)).toHaveValue("2");

  const drawing = page.getByRole("img", { name: /^Drawing of/ });
  const fitted = await cameraOf(drawing);
  const position = { x: fitted.width / 2, y: fitted.height / 2 + fitted.y * fitted.zoom };
  await drawing.click({ position });
  await expect(page.getByRole("option", { selected: true })).toHaveText("Deck");
  await drawing.press("+");
  await expect.poll(async () => (await cameraOf(drawing)).zoom).toBeCloseTo(1.5 * fitted.zoom);
  await reader.button("Fit").click();
  await expect.poll(() => cameraOf(drawing)).toEqual(fitted);

  const everything = (await Promise.all(told)).join();
  expect(everything).toContain("Cable");
  for (const secret of [owner.projectId, version.id, "Study"]) expect(everything).not.toContain(secret);
  expect(await page.context().cookies()).toEqual([]);

  const crawler = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
  const forged = encodeURIComponent(JSON.stringify({ name: "Forged", image: {} }));
  await crawler.setExtraHTTPHeaders({ "x-tautline-link-card": forged });
  await crawler.goto(link.url);
  await expect(crawler.locator('head [property="og:title"]')).toHaveAttribute("content", VERSION);
  await expect(crawler.locator('head [name="robots"]')).toHaveAttribute("content", /noindex/);
  const image = await crawler.locator('head [property="og:image"]').getAttribute("content");
  expect(image).toBe(`${server.url}/api/previews/${link.id}`);
  expect((await request.get(image)).headers()["content-type"]).toBe("image/png");

  await revoke(owner, link);
  expect(await (await crawler.goto(link.url)).text()).not.toMatch(/og:title|Forged|Tender/);
  await page.reload();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(/link/);
  expect(reader.errors).toEqual([]);
});

test("an embed on another origin follows the design, and changes nothing", async ({ browser, server }) => {
  const owner = await Person.withDesign(browser, server, SHAPES);
  const [viewer, editor] = [
    await post(owner, "links", { role: "viewer" }),
    await post(owner, "links", { role: "editor" }),
  ];
  const host = createServer((_request, response) => {
    const frames = [viewer, editor].map(
      ({ token }) =>
        `<iframe src="${server.url}/embed/${token}?theme=dark" width="320" height="240"></iframe>`,
    );
    response.setHeader("Content-Type", "text/html").end(`<body style="height: 3000px">${frames.join("")}`);
  }).listen(0, "127.0.0.1");
  await once(host, "listening");

  try {
    const context = await browser.newContext();
    // As in a browser that blocks a third party's storage.
    await context.addInitScript(() => {
      for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException("Access is denied.", "SecurityError");
          },
        });
      }
    });
    const reader = new Person(await context.newPage());
    const { page } = reader;
    const methods = new Set();
    page.on("request", (request) => methods.add(request.method()));
    await page.goto(`http://127.0.0.1:${host.address().port}`);
    const [embed, refused] = [0, 1].map((index) => page.locator("iframe").nth(index).contentFrame());
    await expect(refused.getByRole("heading")).toHaveText("Only a viewer’s link can be embedded");
    await expect(embed.getByRole("slider", { name: "Tension" })).toBeInViewport({ ratio: 1 });
    await expect(embed.locator("html")).toHaveAttribute("data-theme", "dark");
    await expect(embed.getByRole("link", { name: "Open in Tautline" })).toHaveAttribute("rel", "noreferrer");

    await embed.getByRole("slider", { name: "Tension" }).press("End");
    await expect(alphaIn(embed)).not.toHaveValue("2");
    await owner.shapes.filter({ hasText: "Cable" }).click();
    await expect(alphaIn(owner.page)).toHaveValue("2");
    await typeAlpha(owner.page, "3");
    await expect(alphaIn(embed)).toHaveValue("3");
    await typeAlpha(embed, "9");
    await embed.getByRole("button", { name: "Reset" }).click();
    await expect(alphaIn(embed)).toHaveValue("3");
    await typeAlpha(embed, "8");

    const drawing = embed.getByRole("img", { name: "Drawing of Study" });
    const { zoom } = await cameraOf(drawing);
    await drawing.hover();
    await page.keyboard.down("Control");
    await page.mouse.wheel(0, -100);
    await page.keyboard.up("Control");
    await expect.poll(async () => (await cameraOf(drawing)).zoom).toBeGreaterThan(zoom);
    await page.mouse.move(150, 70);
    await page.mouse.wheel(0, 40);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);

    await revoke(owner, viewer);
    await expect(embed.getByRole("heading")).toHaveText("This design is no longer shared");
    await expect(drawing).toHaveCount(0);
    expect((await owner.curves())[1].alpha).toBe(3);
    expect([...methods]).toEqual(["GET"]);
    expect(await context.cookies()).toEqual([]);
    expect(reader.errors).toEqual([]);
  } finally {
    host.close().closeAllConnections();
  }
});
