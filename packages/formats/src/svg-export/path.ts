import { ArcFrame } from "../drawing/arc.ts";
import type { Figure } from "../drawing/drawing.ts";
import type { Page } from "../drawing/page.ts";
import type { Paint } from "../drawing/paint.ts";
import { type Arc, endOf, type Segment, type Subpath, startOf } from "../drawing/segment.ts";

/** By the count of control points. */
const COMMANDS = ["", "", "L", "Q", "C"];

/** Absolute commands, each written out, for a page on which y runs down. */
export function pathData(subpaths: readonly Subpath[], page: Page): string {
  const commands: string[] = [];
  for (const { segments, closed } of subpaths) {
    const start = startOf(segments[0] as Segment);
    commands.push(`M${page.point(start)}`);
    for (const [at, segment] of segments.entries()) {
      // An end that rounded otherwise than the start would leave a speck of a line to close.
      const end = page.point(closed && at === segments.length - 1 ? start : endOf(segment));
      if (segment.kind === "arc") commands.push(`A${ellipseOf(segment, page)} ${end}`);
      else {
        const handles = segment.points.slice(1, -1).map((point) => `${page.point(point)} `);
        commands.push(`${COMMANDS[segment.points.length]}${handles.join("")}${end}`);
      }
    }
    if (closed) commands.push("Z");
  }
  return commands.join(" ");
}

function ellipseOf(arc: Arc, page: Page): string {
  const { major, minor, rotation, isClockwise } = new ArcFrame(arc);
  const radii = [page.length(major), page.length(minor)];
  const degrees = radii[0] === radii[1] ? 0 : Number((((-rotation * 180) / Math.PI) % 180).toFixed(12)) % 180;
  return `${radii.join(" ")} ${degrees} 0 ${isClockwise ? 1 : 0}`;
}

/** Presentation attributes that rely on no parent and no style sheet. */
export function paintAttributes({ fill, fillRule, stroke, strokeWidth }: Figure, page: Page): string {
  const attributes = [paintAttribute("fill", fill)];
  if (fillRule === "evenodd") attributes.push('fill-rule="evenodd"');
  attributes.push(paintAttribute("stroke", stroke));
  if (stroke) {
    attributes.push(
      `stroke-width="${page.length(strokeWidth)}" stroke-linecap="round" stroke-linejoin="round"`,
    );
  }
  return attributes.join(" ");
}

export function paintAttribute(name: "fill" | "stroke", paint: Paint | undefined): string {
  const opacity = paint && paint.opacity < 1 ? ` ${name}-opacity="${paint.opacity}"` : "";
  return `${name}="${paint?.hex ?? "none"}"${opacity}`;
}
