import { once } from "node:events";
import { createServer } from "node:http";
import { Person } from "./support/person.ts";
import { expect, test } from "./support/server.ts";

const points = [
  [0, 0],
  [50, -40],
  [100, 0],
];
const CABLE = { name: "Cable", curves: [{ kind: "ah-bezier", points, alpha: 2 }] };

test("the editor runs under its policy, and markup that got into the page would not", async ({
  browser,
  server,
}) => {
  const ann = await Person.withDesign(browser, server, [CABLE], { colorScheme: "dark" });
  await ann.shows("Saved");
  await expect(ann.page.locator("html")).toHaveAttribute("data-theme", "dark");
  expect(ann.errors).toEqual([]);

  await ann.page.evaluate(() => {
    const markup = `<script>window.ran = true</script><img src="data:," onerror="window.ran = true">`;
    document.body.append(document.createRange().createContextualFragment(markup));
    setTimeout("window.ran = true");
  });
  for (const blocked of [
    "script-src-elem blocked inline",
    "script-src-attr blocked inline",
    "blocked eval",
  ]) {
    await expect.poll(() => ann.errors.join("\n")).toContain(blocked);
  }
  expect(await ann.page.evaluate(() => window.ran)).toBeUndefined();
  await ann.page.context().close();
});

test("another site can frame the embed and nothing else, and cannot write", async ({ browser, server }) => {
  const ann = await Person.withDesign(browser, server, [CABLE]);
  const project = `/api/projects/${ann.projectId}`;
  const link = await ann.page.request.post(`${server.url}${project}/links`, { data: { role: "viewer" } });
  const { token } = await link.json();
  const refused = [
    "/",
    `/p/${ann.projectId}`,
    `/s/${token}`,
    "/sign-in",
    "/embed/../nowhere",
    `${project}/design`,
  ];
  const frames = [...refused, `/embed/${token}`].map(
    (path) => `<iframe src="${server.url}${path}"></iframe>`,
  );
  // Another port is another origin but the same site, so the browser sends the cookie along.
  const site = createServer((_, response) =>
    response.setHeader("Content-Type", "text/html").end(frames.join("")),
  );
  await once(site.listen(0, "127.0.0.1"), "listening");

  try {
    const page = await ann.page.context().newPage();
    const referrers = [];
    page.on("request", (request) => referrers.push(request.headers().referer));
    await page.goto(`http://127.0.0.1:${site.address().port}/`);
    const shown = page
      .mainFrame()
      .childFrames()
      .map((frame) => frame.url());
    expect(shown.filter((url) => url.startsWith(server.url))).toEqual([`${server.url}/embed/${token}`]);
    await expect(page.frameLocator("iframe >> nth=-1").locator("canvas").first()).toBeVisible();
    expect(referrers.join()).not.toContain(token);

    const answer = page.waitForResponse((response) => response.request().method() === "POST");
    await page.evaluate((action) => {
      document.body
        .appendChild(Object.assign(document.createElement("form"), { action, method: "post" }))
        .submit();
    }, `${server.url}/api/me/sign-out`);
    expect((await answer).status()).toBe(403);
    expect((await ann.page.request.get(server.url + project)).status()).toBe(200);
  } finally {
    site.close().closeAllConnections();
    await ann.page.context().close();
  }
});
