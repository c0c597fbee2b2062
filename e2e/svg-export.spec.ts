import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { expect, test } from "@playwright/test";
import { catenary, circle, ellipse, ellipseArc } from "@tautline/geometry";
import { exportFile } from "../packages/formats/dist/index.js";
import { designOf, PLATE, plateError } from "../packages/formats/src/drawing/testing/designs.ts";

const MM_PER_PIXEL = 25.4 / 96;
/** Chromium measures in single precision, on curves of its own making, and lays out in 64ths of a pixel. */
const CHROMIUM_MM = 0.005;

test("Chromium finds an exported SVG upright, at true size and on the closed forms", async ({ page }) => {
  const chain = (x: number) => 20 * Math.cosh((x - 50) / 20) - 10;
  const onEllipse = (turn: number) => (x: number, y: number) => {
    const [u, v] = [
      (x - 50) * Math.cos(turn) + (y - 40) * Math.sin(turn),
      (y - 40) * Math.cos(turn) - (x - 50) * Math.sin(turn),
    ];
    return ((u / 30) ** 2 + (v / 12) ** 2 - 1) / (2 * Math.hypot(u / 30 ** 2, v / 12 ** 2));
  };
  const oval = { center: [50, 40] as [number, number], radiusX: 30, radiusY: 12 };
  const cases = [
    {
      curve: circle({ center: [50, 50], radius: 50 }),
      gap: (x: number, y: number) => Math.hypot(x - 50, y - 50) - 50,
    },
    { curve: ellipse({ ...oval, rotation: 0.5 }), gap: onEllipse(0.5) },
    { curve: ellipseArc({ ...oval, rotation: 2, start: 1, sweep: -4 }), gap: onEllipse(2) },
    {
      curve: catenary({
        from: [20, chain(20)],
        to: [85, chain(85)],
        length: 20 * (Math.sinh(1.5) + Math.sinh(1.75)),
      }),
      gap: (x: number, y: number) => (y - chain(x)) / Math.cosh((x - 50) / 20),
    },
  ];
  const name = '</title><script>alert("翼")</script>';
  const design = designOf(
    cases.map(({ curve }) => ({ name, style: { strokeWidth: 2 }, curves: [curve.spec] })),
  );

  for (const [units, tolerance] of [
    ["mm", 1e-3],
    ["in", 4e-5],
    ["m", 1e-6],
    ["px", 4e-3],
  ] as const) {
    const { bytes } = await exportFile(design, "svg", { units, tolerance });
    await page.goto(`data:image/svg+xml;base64,${Buffer.from(bytes).toString("base64")}`);
    const { sides, paths } = await page.evaluate(() => {
      const { width, height } = document.documentElement.getBoundingClientRect();
      const paths = [...document.querySelectorAll("path")].map((path) => ({
        title: path.textContent,
        points: Array.from({ length: 61 }, (_, at) => {
          const local = path.getPointAtLength((at / 60) * path.getTotalLength());
          const { x, y } = local.matrixTransform(path.getScreenCTM() as DOMMatrix);
          return [x, y];
        }),
      }));
      return { sides: [width, height], paths };
    });
    for (const side of sides) expect(Math.abs(side * MM_PER_PIXEL - 102)).toBeLessThan(CHROMIUM_MM);
    expect(paths.map((path) => path.title)).toEqual(cases.map(() => name));
    for (const [at, { gap }] of cases.entries()) {
      const gaps = paths[at].points.map(([x, y]) =>
        Math.abs(gap(x * MM_PER_PIXEL - 1, 101 - y * MM_PER_PIXEL)),
      );
      expect(Math.max(...gaps), `${units}, shape ${at + 1}`).toBeLessThan(CHROMIUM_MM);
    }
  }
});

test("a worker draws a PNG, and Chromium paints the SVG in the same colours", async ({ page }) => {
  const { build } = createRequire(new URL("../apps/server/", import.meta.url))("esbuild");
  const { outputFiles } = await build({
    stdin: {
      contents: `import { exportFile } from "./writing/export-file.js";
        onmessage = ({ data }) => exportFile(...data).then(postMessage, (error) => postMessage({ error }));`,
      resolveDir: fileURLToPath(new URL("../packages/formats/dist", import.meta.url)),
    },
    bundle: true,
    external: ["@resvg/resvg-js"],
    write: false,
  });
  const pictures = await page.evaluate(
    async ({ script, design }) => {
      const worker = new Worker(URL.createObjectURL(new Blob([script])));
      const pictures = [];
      for (const [format, type] of [
        ["png", "image/png"],
        ["svg", "image/svg+xml"],
      ]) {
        worker.postMessage([design, format, { pixels: 200 }]);
        const { data } = await new Promise<MessageEvent>((resolve, reject) => {
          [worker.onmessage, worker.onerror] = [resolve, reject];
        });
        if (data.error) throw data.error;
        const image = new Image();
        image.src = URL.createObjectURL(new Blob([data.bytes], { type }));
        await image.decode();
        const context = new OffscreenCanvas(200, 120).getContext("2d") as OffscreenCanvasRenderingContext2D;
        context.fillStyle = "white";
        context.fillRect(0, 0, 200, 120);
        context.drawImage(image, 0, 0, 200, 120);
        const pixels = context.getImageData(0, 0, 200, 120).data.join();
        pictures.push({ sides: [image.width, image.height], pixels });
      }
      return pictures;
    },
    { script: outputFiles[0].text, design: designOf(PLATE) },
  );
  expect(pictures.map(({ sides }) => sides)).toEqual([
    [200, 121],
    [378, 227],
  ]);
  for (const { pixels } of pictures) {
    expect(plateError({ width: 200, height: 120, data: pixels.split(",").map(Number) })).toBeLessThanOrEqual(
      2,
    );
  }
});
