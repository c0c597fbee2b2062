import { readFileSync } from "node:fs";
import { INPUT_FORMATS, OUTPUT_FORMATS } from "@tautline/formats";
import { sphere } from "@tautline/geometry";
import { describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { designOf, PARABOLA, withProgram } from "../testing/program.ts";

const newFolder = withProgram();

function pointsOf(csv) {
  const [header, ...rows] = csv
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const x = header.findIndex((name) => /^x\b/.test(name));
  return rows.map((row) => [Number(row[x]), Number(row[x + 1])]);
}

const near = (points) => points.map((point) => point.map((value) => expect.closeTo(value, 6)));

describe.concurrent("the commands", () => {
  test("give their version, and help that names every format and every option of the README", async () => {
    const { sh } = newFolder();
    expect(await sh("tautline --version")).toEqual({
      status: 0,
      stdout: `${manifest.version}\n`,
      stderr: "",
    });
    const help = await sh("tautline convert --help");
    expect(help).toMatchObject({ status: 0, stderr: "" });
    for (const { label, extensions } of [...Object.values(INPUT_FORMATS), ...Object.values(OUTPUT_FORMATS)]) {
      expect(help.stdout.replace(/ +/g, " ")).toContain(`${label} ${extensions.join(" ")}`);
    }
    const flags = (text) => new Set(text.match(/--[a-z][a-z-]+/g));
    const readme = readFileSync(new URL("../../README.md", import.meta.url), "utf8");
    expect(flags(help.stdout)).toEqual(flags(readme.slice(readme.indexOf("## Commands"))));
  });

  test("sample a design in other units", async () => {
    const { status, stdout, stderr } = await newFolder().sh("tautline sample arch.json --count 5 --units cm");
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(pointsOf(stdout)).toEqual(
      near([
        [0, 0],
        [0.1, 0.15],
        [0.2, 0.2],
        [0.3, 0.15],
        [0.4, 0],
      ]),
    );
  });

  test("mesh a surface, and say how closely", async () => {
    const shapes = [{ name: "Ball", surface: sphere({ radius: 10 }).spec }];
    const { sh, read } = newFolder({
      "ball.json": JSON.stringify({ format: "tautline", version: 1, units: "mm", shapes }),
    });
    const { status, stderr } = await sh("tautline convert ball.json ball.obj --units cm --tolerance 0.02");
    expect([status, stderr]).toEqual([0, expect.stringContaining("the numbers are in cm, and y is up")]);
    expect(Number(/deviation: (\S+) cm/.exec(stderr)[1])).toBeLessThanOrEqual(0.02);
    const radii = [...read("ball.obj").matchAll(/^v (.*)/gm)].map(([, row]) =>
      Math.hypot(...row.split(" ").map(Number)),
    );
    expect(new Set(radii.map((radius) => radius.toFixed(5)))).toEqual(new Set(["1.00000"]));
  });

  test("pipe into each other, and space samples by length", async () => {
    const { sh } = newFolder({
      "rod.json": designOf({
        kind: "ah-bezier",
        points: [
          [0, 0],
          [1, 0],
          [10, 0],
        ],
      }),
    });
    const { stdout, stderr } = await sh(
      "tautline convert - - --to dxf < rod.json | tautline sample - -n 3 --spacing length",
    );
    expect(pointsOf(stdout)).toEqual(
      near([
        [0, 0],
        [5, 0],
        [10, 0],
      ]),
    );
    expect(stderr).toBe("deviation: none, the shapes are exact\n");
  });

  test("read a point list as the options say, and pass on what was assumed", async () => {
    const { sh, read } = newFolder({ "rib.csv": "0,0\n1,2\n3,2\n4,0\n" });
    expect(await sh("tautline convert rib.csv RIB.JSON --points control --input-units in -q")).toEqual({
      status: 0,
      stdout: "",
      stderr: "",
    });
    const { units, shapes } = JSON.parse(read("RIB.JSON"));
    expect([units, shapes[0].curves[0].points]).toEqual([
      "in",
      [
        [0, 0],
        [1, 2],
        [3, 2],
        [4, 0],
      ],
    ]);
    const { stderr } = await sh("tautline convert rib.csv rib.svg --pixels 9");
    expect(stderr).toMatch(/^note: .*(millimetres|mm)/m);
    expect(stderr).toContain("note: --pixels makes no difference");
  });

  test("keep the tolerance, and say the deviation reached", async () => {
    const { sh } = newFolder({ "taut.json": designOf({ ...PARABOLA, alpha: 9 }) });
    const { stderr } = await sh("tautline convert taut.json taut.svg --tolerance 1e-5");
    const deviation = Number(/^deviation: (\S+) mm$/m.exec(stderr)[1]);
    expect(deviation).toBeGreaterThan(0);
    expect(deviation).toBeLessThanOrEqual(1e-5);
  });

  test("draw a PNG of the size asked for", async () => {
    const { sh, path } = newFolder();
    expect(await sh("tautline convert arch.json - --to png --pixels 300 | cat > arch.png")).toMatchObject({
      status: 0,
    });
    expect(readFileSync(`${path}/arch.png`).readUInt32BE(16)).toBe(300);
  });

  test.each([
    ["", 2, "Usage: tautline"],
    ["convrt a b", 2, "Did you mean convert?"],
    ["convert arch.json", 2, "missing required argument 'output'"],
    ["convert arch.json arch.dwg", 2, "The extension of arch.dwg names no format"],
    ["convert arch.json -", 2, "Standard output needs a format"],
    ["convert arch.json a.svg --tolerance 0", 2, "must be a number above 0"],
    ["convert arch.json a.svg --tolerance 1mm", 2, "must be a number above 0"],
    ["convert arch.json a.svg --units yd", 2, "Allowed choices are mm"],
    ["sample arch.json --count 2.5", 2, "must be a whole number, 2 or more"],
    ["sample arch.json --count 1e15", 1, "Cannot write CSV"],
    ["convert arch.json a.stl", 1, "STL holds only surfaces"],
    ["sample -", 1, "--from can name it"],
  ])("refuse `tautline %s`", async (args, status, message) => {
    const { sh, list } = newFolder();
    const result = await sh(`tautline ${args}`);
    expect(result).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
    expect(list()).toEqual(["arch.json"]);
  });

  test("make control characters harmless", async () => {
    const { stderr } = await newFolder().sh("tautline sample $'a\\e[2J\\nb\\xe2\\x80\\xae.svg'");
    expect(stderr).toBe("error: Cannot read a\\u001b[2J\\u000ab\\u202e.svg: there is no such file.\n");
  });
});
