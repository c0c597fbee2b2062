import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { length, nearest } from "@tautline/geometry";
import { beforeAll, describe, expect, test } from "vitest";
import { lacksProgram } from "../testing/programs.ts";
import { dxf, read } from "./testing/dxf.ts";

const PYTHON = "/usr/bin/python3";

function lengthOf(points) {
  return points.reduce(
    (sum, to, at) => sum + Math.hypot(...to.map((x, axis) => x - (points[at - 1] ?? to)[axis])),
    0,
  );
}

describe.skipIf(lacksProgram(PYTHON, "-c", "import ezdxf"))("against ezdxf", () => {
  let written = {};
  const open = (name) => read(Buffer.from(written.drawings[name].file, "base64"));
  beforeAll(() => {
    const script = fileURLToPath(new URL("testing/ezdxf_drawings.py", import.meta.url));
    written = JSON.parse(execFileSync(PYTHON, [script], { maxBuffer: 2 ** 26 }).toString());
  });

  test.each(["R12", "R2018"])("every curve of %s runs where ezdxf's does, and no farther", (version) => {
    const { curves, shapes } = open(`${version} asc`);
    const expected = written.drawings[`${version} asc`].curves;
    expect(curves).toHaveLength(expected.length);
    for (const [index, pieces] of expected.entries()) {
      const curve = curves[index];
      for (const point of pieces.flatMap((piece) => piece.filter((_, at) => at % 50 === 0))) {
        expect(nearest(curve, point).distance, `curve ${index}`).toBeLessThan(1e-9);
      }
      // Chords fall short of the length by the square of their step.
      const chords = pieces.reduce((sum, piece) => sum + lengthOf(piece), 0);
      expect(length(curve) / chords, `curve ${index}`).toBeCloseTo(1, 3);
    }
    expect(shapes[0].name).toBe("Größe €");
    expect(open(`${version} bin`).shapes).toEqual(shapes);
  });

  test("the basic colours and brighter shades are ezdxf's", () => {
    // Programs differ on the greys and the darkest shades, and ezdxf's follow no rule.
    const indices = [...Array(250).keys()].filter((index) => (index < 10 ? index % 7 > 0 : index % 10 < 7));
    const { shapes } = read(dxf(indices.map((index) => `CIRCLE 62=${index} 10=0 20=0 40=1`).join(" ")));
    const colors = shapes.map(({ style }) => Number(style.stroke.replace("#", "0x")));
    expect(colors).toEqual(indices.map((index) => written.colors[index]));
  });
});
