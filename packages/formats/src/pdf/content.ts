import type { Figure } from "../drawing/drawing.ts";
import type { Page } from "../drawing/page.ts";
import type { Paint } from "../drawing/paint.ts";
import { between, type Segment, type Subpath, startOf } from "../drawing/segment.ts";

/** The operators that paint figures without arcs. `stateFor` names a graphics state with those opacities. */
export function contentOf(
  figures: readonly Figure[],
  page: Page,
  stateFor: (fillOpacity: number, strokeOpacity: number) => string,
): string {
  const lines = ["1 J 1 j"];
  for (const { subpaths, fill, fillRule, stroke, strokeWidth } of figures) {
    if (!fill && !stroke) continue;
    const path = subpaths.map((subpath) => pathOf(subpath, page)).join("\n");
    const rule = fillRule === "evenodd" ? "*" : "";
    const [fillOpacity, strokeOpacity] = [fill?.opacity ?? 1, stroke?.opacity ?? 1];
    lines.push("q");
    if (fillOpacity < 1 || strokeOpacity < 1) lines.push(`/${stateFor(fillOpacity, strokeOpacity)} gs`);
    if (fill) lines.push(`${channelsOf(fill)} rg`);
    if (stroke) lines.push(`${channelsOf(stroke)} RG ${page.length(strokeWidth)} w`);
    // Painted in one step, a translucent stroke would hide the fill under it.
    if (fill && stroke && strokeOpacity === 1) lines.push(path, `B${rule}`);
    else {
      if (fill) lines.push(path, `f${rule}`);
      if (stroke) lines.push(path, "S");
    }
    lines.push("Q");
  }
  return lines.join("\n");
}

function channelsOf({ hex }: Paint): string {
  return [1, 3, 5]
    .map((at) => Number((Number.parseInt(hex.slice(at, at + 2), 16) / 255).toFixed(6)))
    .join(" ");
}

function pathOf({ segments, closed }: Subpath, page: Page): string {
  const operators = segments.map(({ points }) => {
    const [start, middle, end] = points;
    const isQuadratic = points.length === 3 && start && middle && end;
    const rest = isQuadratic
      ? [between(start, middle, 2 / 3), between(end, middle, 2 / 3), end]
      : points.slice(1);
    return `${rest.map((point) => page.point(point)).join(" ")} ${rest.length === 1 ? "l" : "c"}`;
  });
  return `${page.point(startOf(segments[0] as Segment))} m\n${operators.join("\n")}${closed ? " h" : ""}`;
}
