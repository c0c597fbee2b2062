import { LIMITS, type ShapeInput } from "@tautline/document";
import { LIMITS as CURVE_LIMITS, type CurveSpec } from "@tautline/geometry";
import type { Notes } from "../notes.ts";
import type { Faults } from "./faults.ts";
import type { Subpath } from "./outline/pen.ts";
import { type LengthReader, lengthsOf, MEASURED_SHAPES, measuredOutline } from "./outline/shapes.ts";
import { splinesOf } from "./outline/spline.ts";
import { isContainer, type Part, shapeName } from "./plan.ts";
import { type Computed, INITIAL, inherit, isSet, type Painter } from "./style/paint.ts";
import {
  about,
  compose,
  IDENTITY,
  type Matrix,
  parseOrigin,
  parseTransform,
  translation,
} from "./transform.ts";
import { fitViewBox, type Page, type Size, viewBoxOf } from "./viewport.ts";

export interface Placing {
  readonly page: Page;
  readonly painter: Painter;
  readonly faults: Faults;
  readonly notes: Notes;
  readonly onProgress: (share: number) => void;
}

/** What an element takes from those around it. */
interface Frame {
  readonly matrix: Matrix;
  readonly viewport: Size;
  readonly computed: Computed;
  readonly name: string;
}

/** The `use` that refers to an element. */
interface User {
  readonly name: string | undefined;
  readonly length: LengthReader;
}

const SKIPPED = new Map([
  ["text", "text element"],
  ["flowRoot", "text element"],
  ["image", "image"],
  ["script", "script"],
  ["foreignObject", "foreign object"],
]);
const EFFECTS = [
  ["clip-path", "clip"],
  ["mask", "mask"],
  ["filter", "filter"],
] as const;
const PROGRESS_STEP = 1024;

/** Expands the plan into shapes, in the order in which they are painted. */
export function placeShapes(root: Part, title: string, placing: Placing): ShapeInput[] {
  const { page, painter, faults, notes, onProgress } = placing;
  const pixels: Matrix = [page.pixel, 0, 0, page.pixel, 0, 0];
  const shapes: ShapeInput[] = [];
  let visited = 0;

  function place(part: Part, outer: Frame, user?: User): void {
    const { element, declared } = part;
    if (++visited % PROGRESS_STEP === 0) onProgress(visited / root.expanded.elements);
    const isShape = part.outline !== undefined || MEASURED_SHAPES.has(element.name);
    if (!isShape && !isContainer(element)) {
      notes.skip(SKIPPED.get(element.name) ?? `<${element.name.slice(0, 40)}> element`);
      return;
    }
    const computed = inherit(outer.computed, declared);
    const isInvisible = isShape && /^(hidden|collapse)$/.test(computed.inherited.visibility ?? "");
    if (isInvisible || (declared.display === "none" && element.name !== "symbol")) {
      notes.skip(isShape ? "hidden shape" : "hidden group");
      return;
    }
    for (const [property, effect] of EFFECTS) if (isSet(declared[property])) notes.skip(effect);

    const length = lengthsOf(element, outer.viewport, computed.fontSize, faults);
    const name = user?.name ?? part.name ?? outer.name;
    const frame = { ...enter(part, outer, length, user), computed, name };
    if (isShape) addShape(part, part.outline ?? measuredOutline(element, length, faults), frame);
    const asUser = element.name === "use" ? { name: user?.name ?? part.name, length } : undefined;
    for (const inner of part.contents) place(inner, frame, asUser);
  }

  /** The coordinates that an element sets up for itself and its contents. */
  function enter(
    part: Part,
    outer: Frame,
    length: LengthReader,
    user?: User,
  ): Pick<Frame, "matrix" | "viewport"> {
    const { element } = part;
    if (part === root) {
      // A browser turns the outermost element as a box on its page: in pixels, and about its centre.
      const [a, b, c, d, e, f] = transformOf(part, page.size, "center");
      const onPage = compose([a, b, c, d, e * page.pixel, f * page.pixel], page.fit);
      return { matrix: compose(outer.matrix, onPage), viewport: outer.viewport };
    }
    let matrix = compose(outer.matrix, transformOf(part, outer.viewport));
    const isViewport = element.name === "svg" || element.name === "symbol";
    if (isViewport || element.name === "use") {
      matrix = compose(matrix, translation(length("x") ?? 0, length("y") ?? 0));
    }
    if (!isViewport) return { matrix, viewport: outer.viewport };
    const side = (name: keyof Size): number =>
      Math.max(0, user?.length(name) ?? length(name) ?? outer.viewport[name]);
    const size = { width: side("width"), height: side("height") };
    const box = viewBoxOf(element, faults);
    return { matrix: box ? compose(matrix, fitViewBox(element, box, size)) : matrix, viewport: box ?? size };
  }

  function transformOf({ element, declared }: Part, viewport: Size, usualOrigin = "0 0"): Matrix {
    if (!isSet(declared.transform)) return IDENTITY;
    const matrix = parseTransform(declared.transform as string, viewport);
    const origin = parseOrigin(declared["transform-origin"] ?? usualOrigin, viewport);
    if (!matrix) faults.add("transform", element.line);
    else if (!origin || (declared["transform-box"] ?? "view-box") !== "view-box")
      faults.add("origin", element.line);
    return matrix ? about(matrix, origin ?? [0, 0]) : IDENTITY;
  }

  function addShape({ element, declared }: Part, outline: readonly Subpath[], frame: Frame): void {
    const { matrix, viewport, computed, name } = frame;
    const isFlattened = matrix[0] * matrix[3] === matrix[1] * matrix[2];
    const curves: CurveSpec[] = [];
    for (const subpath of outline) {
      const splines = isFlattened ? [] : splinesOf(subpath, matrix);
      if (splines.length === 0) faults.add("empty", element.line);
      if (splines.length > 1)
        noteDivided("subpath", `${CURVE_LIMITS.points.toLocaleString("en")} control points`);
      for (const spline of splines) curves.push(spline);
    }
    if (curves.length === 0) return;
    const strokeMatrix = declared["vector-effect"] === "non-scaling-stroke" ? pixels : matrix;
    const style = painter.style(element, computed, strokeMatrix, viewport);
    if (
      !isInRange(style.strokeWidth ?? 0) ||
      !curves.every(({ points }) => points.every((point) => point.every(isInRange)))
    ) {
      faults.add("huge", element.line);
      return;
    }
    const most = LIMITS.curvesPerShape;
    if (curves.length > most) noteDivided("path", `${most.toLocaleString("en")} subpaths`);
    for (let first = 0; first < curves.length; first += most) {
      shapes.push({ name, style, curves: curves.slice(first, first + most) });
    }
  }

  function noteDivided(what: string, limit: string): void {
    notes.change(
      (count) =>
        `Divided ${count} ${what}${count === 1 ? "" : "s"} of over ${limit}, which can alter a fill.`,
    );
  }

  place(root, { matrix: page.upright, viewport: page.viewport, computed: INITIAL, name: shapeName(title) });
  return shapes;
}

function isInRange(value: number): boolean {
  return Math.abs(value) <= CURVE_LIMITS.magnitude;
}
