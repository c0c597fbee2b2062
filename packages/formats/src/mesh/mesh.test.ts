import { line, transformSurface } from "@tautline/geometry";
import { validateBytes } from "gltf-validator";
import { Box3, Triangle, Vector3 } from "three";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import { OBJLoader } from "three/addons/loaders/OBJLoader.js";
import { STLLoader } from "three/addons/loaders/STLLoader.js";
import { describe, expect, test } from "vitest";
import { designOf, NAMES } from "../cad/testing/cases.ts";
import { SADDLE, SURFACES, TOWER } from "../surfaces/testing/cases.ts";
import { exportFile } from "../writing/export-file.ts";

const TOLERANCE = 0.05;
const rod = { name: "Rod", curves: [line([0, 0], [30, 40]).spec] };
const ball = { name: "Ball", surface: SURFACES.sphere.surface.spec, style: { fill: "#ff8000" } };
const distant = { surface: transformSurface(SURFACES.sphere.surface.spec, [1, 0, 0, 1, 1e7, 0]) };
const messages = ({ notes }) => notes.map(({ message }) => message);

const readObj = (bytes) => new OBJLoader().parse(new TextDecoder().decode(bytes)).children;
const readGlb = async (bytes) => (await new GLTFLoader().parseAsync(bytes.buffer, "")).scene.children;
const READERS = {
  stl: (bytes) => new STLLoader().parse(bytes.buffer),
  obj: (bytes) => readObj(bytes)[0].geometry,
  async glb(bytes) {
    const [{ geometry, position }] = await readGlb(bytes);
    return geometry.toNonIndexed().translate(position.x, position.y, position.z).scale(1000, 1000, 1000);
  },
};

function survey({ attributes: { position, normal } }, distance) {
  const found = { volume: 0, area: 0, furthest: 0, against: 0, unmatched: 0, repeated: 0 };
  const edges = new Set();
  for (let at = 0; at < position.count; at += 3) {
    const triangle = new Triangle().setFromAttributeAndIndices(position, at, at + 1, at + 2);
    const { a, b, c } = triangle;
    found.volume += a.dot(b.clone().cross(c)) / 6;
    found.area += triangle.getArea();
    for (const point of [a, a.clone().lerp(b, 0.5), triangle.getMidpoint(new Vector3())]) {
      found.furthest = Math.max(found.furthest, distance(point.toArray()));
    }
    if (triangle.getNormal(new Vector3()).dot(new Vector3().fromBufferAttribute(normal, at)) < 0.8)
      found.against++;
    const keys = [a, b, c].map((point) => point.toArray().join());
    for (const [corner, key] of keys.entries()) {
      const edge = `${key} ${keys[(corner + 1) % 3]}`;
      if (edges.has(edge)) found.repeated++;
      edges.add(edge);
    }
  }
  for (const edge of edges) if (!edges.has(edge.split(" ").reverse().join(" "))) found.unmatched++;
  return found;
}

describe.each(Object.keys(READERS))("three.js reads from %s", (format) => {
  const names = format === "stl" ? Object.keys(SURFACES) : ["sphere", "refined T-spline", "square tube"];
  test.each(names.map((name) => [name, SURFACES[name]]))(
    "a %s, facing outward with no crack",
    async (_, each) => {
      const file = await exportFile(designOf([{ surface: each.surface.spec }]), format, {
        tolerance: TOLERANCE,
      });
      const found = survey(await READERS[format](file.bytes), each.distance);
      expect(file.deviation).toBeLessThanOrEqual(TOLERANCE);
      expect(found.furthest).toBeLessThanOrEqual(file.deviation);
      expect(found).toMatchObject({ against: 0, repeated: 0 });
      expect(Math.abs(found.area / each.area - 1)).toBeLessThan(0.01);
      expect(found.volume).toBeGreaterThan(0);
      expect(found.unmatched === 0).toBe(each.volume !== undefined);
      if (each.volume) expect(Math.abs(found.volume - each.volume)).toBeLessThan(each.area * file.deviation);
    },
  );
});

test("the default tolerance follows a shape's size, and is stated", async () => {
  const file = await exportFile(designOf([{ surface: TOWER }]), "stl");
  expect(READERS.stl(file.bytes).attributes.position.count / 3).toSatisfy(
    (count) => count > 2000 && count < 50_000,
  );
  expect(file.deviation).toSatisfy((mm) => mm > 2 && mm < 25);
  expect(messages(file)).toEqual([
    "The tolerance is 1/5,000 of each shape's size.",
    "STL records no units or axes: the numbers are in mm, and y is up.",
    "The file has 1 open surface, with no thickness to print.",
  ]);
});

test("STL skips curves, and refuses a design that has nothing else", async () => {
  expect(messages(await exportFile(designOf([rod, { surface: SADDLE }]), "stl"))).toContain(
    "Skipped 1 shape that is no surface.",
  );
  await expect(exportFile(designOf([rod]), "stl")).rejects.toThrow("STL holds only surfaces");
});

test("rounding far from the origin is counted or refused, and glTF escapes it", async () => {
  const design = designOf([distant]);
  await expect(exportFile(design, "stl", { tolerance: 0.1 })).rejects.toThrow("nearer the origin");
  const { bytes, deviation } = await exportFile(design, "stl", { tolerance: 2.5 });
  const found = survey(READERS.stl(bytes), ([x, y, z]) => SURFACES.sphere.distance([x - 1e7, y, z]));
  expect(found.unmatched).toBe(0);
  expect(found.furthest).toBeLessThanOrEqual(deviation);
  expect(deviation).toBeLessThanOrEqual(2.5);
  expect((await exportFile(design, "glb", { tolerance: 0.1 })).deviation).toBeLessThanOrEqual(0.1);
});

test("OBJ has an object for each shape, whatever its name, and curves as lines", async () => {
  const names = [...NAMES, "a\nv 1 2 3 # \\", "Ball"];
  const design = designOf([rod, ball, ...names.map((name) => ({ name, surface: SADDLE }))]);
  const objects = readObj((await exportFile(design, "obj", { tolerance: 1, units: "cm" })).bytes);
  expect(objects).toHaveLength(names.length + 2);
  expect(objects.slice(-2).map(({ name }) => name)).toEqual(["a v 1 2 3 _ _", "Ball (2)"]);
  expect(objects[0]).toMatchObject({ name: "Rod", type: "LineSegments" });
  expect([...objects[0].geometry.attributes.position.array]).toEqual([0, 0, 0, 3, 4, 0]);
});

test("glTF is in metres, with names, colours and both sides", async () => {
  const [lines, mesh] = await readGlb(
    (await exportFile(designOf([rod, ball], "cm"), "glb", { tolerance: 1 })).bytes,
  );
  expect([lines.type, lines.name, mesh.name]).toEqual(["LineSegments", "Rod", "Ball"]);
  expect(new Box3().setFromObject(lines).max.toArray()).toEqual(
    [0.3, 0.4, 0].map((x) => expect.closeTo(x, 7)),
  );
  expect([mesh.material.color.getHexString(), mesh.material.side]).toEqual(["ff8000", 2]);
});

test.each(["glb", "gltf"])("glTF's validator finds nothing to say of a .%s", async (format) => {
  const all = Object.values(SURFACES).map(({ surface }, at) => ({ name: NAMES[at], surface: surface.spec }));
  for (const shapes of [[rod, ball, distant, ...all], []]) {
    const { bytes } = await exportFile(designOf(shapes), format, { tolerance: 0.2, title: '"翼"' });
    const { issues, info } = await validateBytes(bytes);
    expect(issues.messages).toEqual([]);
    expect(info.drawCallCount).toBe(shapes.length);
  }
});
