import { emptyDesign } from "@tautline/document";
import { OUTPUT_FORMATS } from "@tautline/formats";
import { bounds, catenary, createCurve, sphere } from "@tautline/geometry";
import { expect, test } from "vitest";
import { serveApi } from "../testing/serve.ts";

const api = await serveApi();
const cable = {
  id: "c",
  name: "Cable",
  style: {},
  curves: [catenary({ from: [0, 0], to: [10, 0], sag: 3 }).spec],
};
const design = { ...emptyDesign(), units: "in", shapes: [cable, { ...cable, id: "h", hidden: true }] };
const ball = { id: "b", name: "Ball", style: {}, surface: sphere({ radius: 0.05 }).spec };
const RAW = { "Content-Type": "application/octet-stream" };

test("a file joins the design at its true size, with what was skipped", async () => {
  const { owner, path } = await api.project(design);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="50.8mm" height="25.4mm" viewBox="0 0 2 1">
    <rect id="Plate" width="2" height="1"/><text>Note</text></svg>`;
  const { status, body } = await owner(`POST ${path}/import`, svg, RAW);
  expect([status, body.notes]).toEqual([201, [expect.objectContaining({ kind: "skipped", count: 1 })]]);
  const { shapes } = (await owner(`GET ${path}/design`)).body;
  expect(shapes.map(({ id }) => id)).toEqual(["c", "h", ...body.shapeIds]);
  const { min, max } = bounds(createCurve(shapes[2].curves[0]));
  expect([max[0] - min[0], max[1] - min[1]]).toEqual([expect.closeTo(2, 12), expect.closeTo(1, 12)]);
});

test("a broken file is refused with its line, and changes nothing", async () => {
  const { owner, path } = await api.project(design);
  const { status, body } = await owner(
    `POST ${path}/import?fileName=a.csv`,
    "x,y\n0,0\n1,one\n2,0\n3,1\n",
    RAW,
  );
  expect([status, body.error.message]).toEqual([400, expect.stringMatching(/^Line 3/)]);
  expect((await owner(`GET ${path}/design`)).body).toEqual(design);
});

test("each format is served under the project's name, with its deviation and notes", async () => {
  const { owner, path } = await api.project({ ...design, shapes: [...design.shapes, ball] });
  await owner(`PATCH ${path}`, { name: 'a/"橋"\r\nX: 1' });
  for (const [format, { mediaType, extensions }] of Object.entries(OUTPUT_FORMATS)) {
    const { status, headers } = await owner(`GET ${path}/export?format=${format}&tolerance=0.001&pixels=64`);
    expect([status, headers.get("Content-Type")]).toEqual([200, mediaType]);
    const [, name] = /filename\*=UTF-8''(.*)$/.exec(headers.get("Content-Disposition"));
    expect(decodeURIComponent(name)).toBe(`a_"橋"__X: 1${extensions[0]}`);
    if (!["dxf", "step", "stl", "glb"].includes(format)) continue;
    expect(Number(headers.get("Tautline-Deviation"))).toSatisfy((reached) => reached > 0 && reached <= 0.001);
    expect(JSON.parse(headers.get("Tautline-Notes"))).toContain("Skipped 1 hidden shape.");
  }
});

test("a surface is imported at its true size, and STL is refused until there is one", async () => {
  const { owner, path } = await api.project(design);
  const { status, body } = await owner(`GET ${path}/export?format=stl`);
  expect([status, body.error.message]).toEqual([400, expect.stringContaining("STL holds only surfaces")]);
  await owner(`POST ${path}/import`, JSON.stringify({ ...design, units: "ft", shapes: [ball] }), RAW);
  const { surface } = (await owner(`GET ${path}/design`)).body.shapes[2];
  expect(surface.points[0][0][1]).toBeCloseTo(-0.6, 12);
  expect((await owner(`GET ${path}/export?format=stl&tolerance=0.1`)).status).toBe(200);
});

test("a version is exported as it was, and only from its own project", async () => {
  const [{ owner, path, versionId }, other] = [await api.project(design), await api.project()];
  await owner(`POST ${path}/import`, "0 0\n1 1\n", RAW);
  const from = (version) => owner(`GET ${path}/export?format=tautline&version=${version}`);
  expect((await from(versionId)).body).toEqual(design);
  expect((await from(other.versionId)).status).toBe(404);
  expect((await owner(`GET ${path}/export?format=dwg`)).body.error.message).toMatch(/^format/);
});
