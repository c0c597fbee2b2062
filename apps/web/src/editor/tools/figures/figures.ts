import { circle, cycloid, ellipse, hyperbolaArc, line, polyline, rectangle } from "@tautline/geometry";
import { distance, type Vec } from "../../model/box.ts";
import type { EditorModel } from "../../model/editor-model.ts";
import { angleText, lengthText } from "../drawing-guides.ts";
import { drawingOptions } from "../drawing-options.ts";
import type { Figure } from "./spanning.ts";

/** A hyperbola runs for t from minus this to this: far enough to show its asymptotes. */
const HYPERBOLA_REACH = 2;

export function middleOf(from: Vec, to: Vec): Vec {
  return [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
}

export function directionOf(from: Vec, to: Vec): number {
  return Math.atan2(to[1] - from[1], to[0] - from[0]);
}

function sizeOf(from: Vec, to: Vec): Vec {
  return [Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1])];
}

function boxed(name: string, square: string, make: Figure["make"]): Figure {
  return {
    hints: [`${name}: drag from corner to corner`, `Shift ${square}; Alt draws from the centre`],
    boxed: true,
    refuse: (from: Vec, to: Vec, { state }: EditorModel) =>
      Math.min(...sizeOf(from, to)) * state.camera.zoom < 0.5
        ? "It needs both a width and a height"
        : undefined,
    make,
  };
}

export const LINE: Figure = {
  hints: ["Line: drag from end to end", "Shift steps the angle; Alt draws from the middle"],
  make: (from, to, editor) => ({
    stem: "Line",
    spec: line(from, to).spec,
    readout: `${lengthText(editor, distance(from, to))} · ${angleText(directionOf(from, to))}`,
  }),
};

export const CIRCLE: Figure = {
  hints: [
    "Circle: drag across it, or from its centre with Alt",
    "Shift steps the angle; Alt draws from the centre",
  ],
  make(from, to, editor) {
    const radius = distance(from, to) / 2;
    const { spec } = circle({ center: middleOf(from, to), radius });
    return { stem: "Circle", spec, readout: `Radius ${lengthText(editor, radius)}` };
  },
};

export const ELLIPSE = boxed("Ellipse", "makes a circle", (from, to, editor) => {
  const [width, height] = sizeOf(from, to);
  return {
    stem: Math.abs(width - height) < 1e-9 * width ? "Circle" : "Ellipse",
    spec: ellipse({ center: middleOf(from, to), radiusX: width / 2, radiusY: height / 2 }).spec,
    readout: lengthText(editor, width, height),
  };
});

export const RECTANGLE = boxed("Rectangle", "makes a square", (from, to, editor) => {
  const [width, height] = sizeOf(from, to);
  const { spec } = rectangle({ center: middleOf(from, to), width, height });
  return { stem: "Rectangle", spec, readout: lengthText(editor, width, height) };
});

/** Fills the box, with its vertex on the side where the drag began. */
export const HYPERBOLA = boxed("Hyperbola", "keeps the box square", (from, to, editor) => {
  const [width, height] = sizeOf(from, to);
  const [a, b] = [width / (Math.cosh(HYPERBOLA_REACH) - 1), height / 2 / Math.sinh(HYPERBOLA_REACH)];
  const way = Math.sign(to[0] - from[0]);
  const { spec } = hyperbolaArc({
    a,
    b,
    start: -HYPERBOLA_REACH,
    end: HYPERBOLA_REACH,
    center: [from[0] - way * a, middleOf(from, to)[1]],
    rotation: way > 0 ? 0 : Math.PI,
  });
  return { stem: "Hyperbola", spec, readout: `a ${lengthText(editor, a)} · b ${lengthText(editor, b)}` };
});

export const POLYGON: Figure = {
  hints: ["Regular polygon: drag across it, or from its centre with Alt", CIRCLE.hints[1]],
  make(from, to, editor) {
    const { sides } = drawingOptions.read(editor.state);
    const [[x, y], radius] = [middleOf(from, to), distance(from, to) / 2];
    const corners = Array.from({ length: sides }, (_, index): Vec => {
      const angle = directionOf(from, to) + (2 * Math.PI * index) / sides;
      return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    });
    const side = 2 * radius * Math.sin(Math.PI / sides);
    return {
      stem: "Polygon",
      spec: polyline(corners, { closed: true }).spec,
      readout: `Radius ${lengthText(editor, radius)} · side ${lengthText(editor, side)}`,
    };
  },
};

export const CYCLOID: Figure = {
  hints: ["Cycloid: drag along the line that its circle rolls on", LINE.hints[1]],
  make(from, to, editor) {
    const { turns } = drawingOptions.read(editor.state);
    const radius = distance(from, to) / (2 * Math.PI * turns);
    const { spec } = cycloid({ center: from, rotation: directionOf(from, to), radius, turns });
    return { stem: "Cycloid", spec, readout: `Rolling radius ${lengthText(editor, radius)}` };
  },
};
