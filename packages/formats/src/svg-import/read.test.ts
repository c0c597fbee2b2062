import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { designSchema } from "@tautline/document";
import { area, bounds, createCurve, length } from "@tautline/geometry";
import { describe, expect, it } from "vitest";
import { FormatError } from "../format-error.ts";
import { Notes } from "../notes.ts";
import { readSvg } from "./read.ts";

function read(source, options = {}) {
  const notes = new Notes();
  const bytes = typeof source === "string" ? Buffer.from(source) : source;
  const design = designSchema.parse(readSvg(bytes, { title: "Drawing", notes, ...options }));
  return { ...design, notes: notes.list().map(({ message }) => message) };
}
const svg = (body, root = 'width="100mm" height="100mm" viewBox="0 0 100 100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${root}>${body}</svg>`;
const curves = (d) => read(svg(`<path d="${d}"/>`)).shapes[0].curves;
const styles = (body) => read(svg(body)).shapes.map(({ style }) => style);
const box = ({ curves }) => {
  const { min, max } = bounds(createCurve(curves[0]));
  return [...min, ...max].map((value) => Number(value.toFixed(9)) + 0);
};
const SQUARE = '<path d="M0 0h10v10h-10z"/>';
const square = (attributes) => SQUARE.replace("/>", ` ${attributes}/>`);

describe("curves", () => {
  it("reads compact arc flags", () => {
    expect(curves("M0 0a2 2 0 014 0")).toEqual(curves("M 0 0 a 2 2 0 0 1 4 0"));
  });

  it("makes a circle of four points and a negative alpha", () => {
    const [spec] = read(svg('<circle cx="50" cy="50" r="10"/>')).shapes[0].curves;
    const points = [
      [60, 60],
      [60, 40],
      [40, 40],
      [40, 60],
    ];
    expect(spec).toEqual({ kind: "ah-spline", degree: 2, closed: true, alpha: -Math.PI / 2, points });
    expect(curves("M0 0a5 5 0 0 0 10 0a5 5 0 0 0-10 0z")[0].points).toHaveLength(4);
  });

  it("keeps arcs exact among lines and cubics", () => {
    const [rounded] = read(svg('<rect width="40" height="20" rx="5"/>')).shapes[0].curves;
    expect(rounded.points).toHaveLength(8);
    expect(-area(createCurve(rounded))).toBeCloseTo(800 - 100 + 25 * Math.PI, 10);
    const [mixed] = curves("M0 0c1 0 2 0 10 0a10 10 0 1 1-10 10z");
    expect([mixed.degree, mixed.closed, mixed.weights]).toEqual([3, true, undefined]);
    expect(length(createCurve(mixed))).toBeCloseTo(20 + 15 * Math.PI, 10);
    expect(-area(createCurve(mixed))).toBeCloseTo(100 + 75 * Math.PI, 10);
  });

  it("keeps the digits of a nearly flat arc", () => {
    const [flat] = curves("M0 100a1e9 1e9 0 0 1 2 0");
    expect(createCurve(flat).point(0.5)[1]).toBeCloseTo(5e-10, 13);
  });

  it("keeps holes, and adds no point for a step of no length", () => {
    const found = curves("M0 0h9v0v9h-9v-9zm1.1 1.1l.1.2.2.1-.3-.3z");
    expect(found.map(({ points, closed }) => [points.length, closed])).toEqual([
      [4, true],
      [3, true],
    ]);
  });

  it("draws bad data up to the error, and names the line", () => {
    const { shapes, notes } = read(svg('\n\n<path\nd="M0 0L5 5 9"/>'));
    expect(shapes[0].curves[0].points).toEqual([
      [0, 100],
      [5, 95],
    ]);
    expect(notes).toEqual(["Skipped 1 path's data from its first error onward (line 3)."]);
  });

  it("divides what is too long for one curve or one shape", () => {
    const long = curves(`M0 0${"l1 1 1-1".repeat(6000)}`);
    expect(long.map(({ points }) => points.length)).toEqual([10_000, 2002]);
    expect(long[1].points[0]).toEqual(long[0].points.at(-1));
    const { shapes } = read(svg(`<path d="${"m1 0h1".repeat(10_001)}"/>`));
    expect(shapes.map((shape) => shape.curves.length)).toEqual([10_000, 1]);
  });
});

describe("size and structure", () => {
  it.each([
    ['width="20mm" height="4cm" viewBox="0 0 10 20"', "mm", [0, 20, 20, 40]],
    ['width="2in" viewBox="0 0 20 10"', "in", [0, 0, 1, 1]],
    ['width="72pt" height="72pt"', "pt", [0, 64.5, 7.5, 72]],
    ['width="100%" height="100%" viewBox="0 0 24 24"', "px", [0, 14, 10, 24]],
    ["", "px", [0, -10, 10, 0]],
  ])("reads the size in <svg %s>", (root, units, expected) => {
    const design = read(svg(SQUARE, root));
    expect([design.units, box(design.shapes[0])]).toEqual([units, expected]);
    expect(design.notes.join().includes("96 to the inch")).toBe(units === "px" || units === "pt");
  });

  it("takes the given units only for a file that names none", () => {
    expect(read(svg(SQUARE, 'viewBox="0 0 10 10"'), { units: "cm" }).units).toBe("cm");
    expect(read(svg(SQUARE), { units: "cm" }).units).toBe("mm");
  });

  it("places symbols, which inherit from their user", () => {
    const { shapes } = read(
      svg(`<symbol id="s" viewBox="0 0 10 10">${SQUARE}</symbol>
        <use id="one" xlink:href="#s" x="5" width="40" height="20" fill="red" transform="translate(0 10)"/>
        <use href="#one" y="50"/>`),
    );
    expect(shapes.map(box)).toEqual([
      [15, 70, 35, 90],
      [15, 20, 35, 40],
    ]);
    expect(shapes.map(({ name, style }) => `${name} ${style.fill}`)).toEqual(["one #ff0000", "one #ff0000"]);
  });

  it("names shapes", () => {
    const body = `${square('id="a" inkscape:label="Lid"')}<circle r="1" id="b"><title>&lt;Hub&gt;</title></circle>
      ${square('id="c" data-name="Top rail"')}<g id="_x31_st">${SQUARE}</g>${SQUARE}`;
    expect(read(svg(body)).shapes.map(({ name }) => name)).toEqual([
      "Lid",
      "<Hub>",
      "Top rail",
      "1st",
      "Drawing",
    ]);
  });

  it("counts all that it leaves out", () => {
    const { shapes, notes } = read(
      svg(`<text>a</text><text/><image/><script/><foreignObject/><g display="none">${SQUARE}</g>
        <g id="ring" clip-path="url(#c)"><use href="#ring"/>${square('stroke="red" stroke-dasharray="1"')}</g>
        <use href="other.svg#a"/><use href="#none"/><circle r="-1"/>${square('transform="scale(1e200)"')}
        <g visibility="hidden">${SQUARE}${square('visibility="visible" fill="none"')}</g>`),
    );
    expect(shapes.map(({ hidden }) => hidden)).toEqual([undefined, true]);
    expect(notes).toEqual([
      "Skipped 2 text elements.",
      "Skipped 1 image.",
      "Skipped 1 script.",
      "Skipped 1 foreign object.",
      "Skipped 1 hidden group.",
      "Skipped 1 clip.",
      "Gave 1 dashed stroke a solid line.",
      "Skipped 1 hidden shape.",
      "Skipped 1 reference that contains itself (line 2).",
      "Skipped 1 reference to another file (line 3).",
      "Skipped 1 reference to an id that is not in the file (line 3).",
      "Skipped 1 shape of negative size (line 3).",
      "Skipped 1 shape with numbers out of range (line 3).",
      "Hid 1 shape with no fill or stroke.",
    ]);
  });
});

describe("styles", () => {
  it("follows the cascade", () => {
    const sheet = `<style><![CDATA[ /* a { */ @import "x.css"; @media print { path { fill: pink } }
      #i { fill: #003 } g > .a, .b { fill: #002 } path { fill: #001 } .far path { fill: #004 }
      .loud { fill: #005 !important } path:hover { fill: pink } ]]></style>`;
    const body = `${square('fill="red"')}${square('class="a"')}<g>${square('class="x a"')}</g>
      ${square('class="b" id="i"')}<g class="far"><g>${SQUARE}</g></g>${square('class="loud" style="fill:red"')}
      ${square('class="b" style="fill:#006;fill:nonsense"')}`;
    expect(styles(sheet + body).map(({ fill }) => fill.at(-1))).toEqual([..."1123456"]);
  });

  it("inherits, fades and scales paint", () => {
    const body = `<g color="rgb(100%, 0%, 0%)" stroke="currentColor" stroke-width="2" opacity=".5" transform="scale(3)">
      ${square('fill="Teal" fill-opacity="50%" fill-rule="evenodd"')}${square('color="blue" fill="transparent"')}</g>`;
    expect(styles(body)).toEqual([
      { fill: "#00808040", fillRule: "evenodd", stroke: "#ff000080", strokeWidth: 6 },
      { fill: "none", stroke: "#0000ff80", strokeWidth: 6 },
    ]);
  });

  it("takes a colour from a gradient", () => {
    const { shapes, notes } = read(
      svg(`<linearGradient id="a"><stop stop-opacity="0"/><stop style="stop-color:lime"/></linearGradient>
        <radialGradient id="b" href="#a"/>${square("fill=\"url('#b')\"")}`),
    );
    expect([shapes[0].style.fill, notes]).toEqual(["#00ff00", ["Gave 1 gradient a single colour."]]);
  });
});

describe("the file", () => {
  it("reads declared encodings, UTF-16 and gzip", () => {
    const text = svg(square('id="Größe"'));
    const latin = Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${text}`, "latin1");
    for (const bytes of [latin, Buffer.from(`\ufeff${text}`, "utf16le"), gzipSync(text)]) {
      const { shapes, notes } = read(bytes);
      expect([shapes[0].name, notes]).toEqual(["Größe", []]);
    }
  });

  it("expands internal entities and leaves external ones", () => {
    const doctype = '<!DOCTYPE svg [<!ENTITY c "red"><!ENTITY s "fill:&c;"><!ENTITY x SYSTEM "part.xml">]>';
    const { shapes, notes } = read(doctype + svg(`&x;${square('style="&s;"')}`));
    expect([shapes[0].style.fill, notes]).toEqual(["#ff0000", ["Skipped 1 external XML entity."]]);
  });

  const levels = (count, make) => Array.from({ length: count }, (_, i) => make(i + 1, i)).join("");
  const entities = levels(12, (i, below) => `<!ENTITY e${i} "${`&e${below};`.repeat(10)}">`);
  const copies = levels(30, (i, below) => `<g id="g${i}">${`<use href="#g${below}"/>`.repeat(2)}</g>`);
  it.each([
    ["The file is empty", " "],
    ["Line 1: This is not SVG", "<html/>"],
    ["Line 4: The XML is broken", `\n${svg("\n<g>\n</a>")}`],
    ["Convert text to paths", svg("<text>a</text>")],
    ["damaged or cut short", gzipSync(svg(SQUARE)).subarray(0, 60)],
    ["256 levels", svg("<g>".repeat(300))],
    ["256 levels", svg(levels(300, (i, below) => `<use id="u${i}" href="#u${below}"/>`))],
    ["characters from XML entities", `<!DOCTYPE svg [<!ENTITY e0 "ha">${entities}]>${svg("&e12;")}`],
    ["contains itself", `<!DOCTYPE svg [<!ENTITY a "&a;">]>${svg("&a;")}`],
    ["100,000 shapes", svg(square('id="g0"') + copies)],
    ["1,000,000 elements", svg(`<g id="g0"/>${copies}`)],
  ])("refuses with “%s”", (message, source) => {
    expect(() => read(source)).toThrow(FormatError);
    expect(() => read(source)).toThrow(message);
  });

  it("gives a valid design or a FormatError for any mutation", () => {
    let seed = 7;
    const random = (below) => {
      seed = (seed * 48271) % 2147483647;
      return seed % below;
    };
    const words = [
      "0",
      "-",
      ".",
      "e99",
      "e308",
      "e-320",
      " ",
      "z",
      "a",
      "M",
      "%",
      "(",
      "&",
      "{",
      "constructor",
      "9",
    ];
    const samples = ["paths", "structure"].map((name) =>
      readFileSync(new URL(`fixtures/${name}.svg`, import.meta.url), "utf8"),
    );
    let accepted = 0;
    for (let round = 0; round < 600; round++) {
      let text = samples[round % 2];
      for (let edits = 1 + random(4); edits > 0; edits--) {
        const at = random(text.length);
        text = text.slice(0, at) + words[random(words.length)] + text.slice(at + random(3));
      }
      try {
        read(text);
        accepted++;
      } catch (error) {
        expect(error, text).toBeInstanceOf(FormatError);
      }
    }
    expect(accepted).toBeGreaterThan(120);
  });
});
