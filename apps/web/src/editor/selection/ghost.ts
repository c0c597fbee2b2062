import type { Placement, ShapeView } from "@tautline/document";
import type { Scene } from "../canvas/scene.ts";
import { toScreen } from "../model/camera.ts";
import { outlineOf } from "../model/outline.ts";
import { wiresOf } from "../model/wires.ts";
import { placed } from "./placements.ts";

/** Draws the shapes' outlines where a map would take them. They are traced once, so a frame costs one stroke. */
export function ghostOf(shapes: readonly ShapeView[]): (scene: Scene, map: Placement) => void {
  let traced: { path: Path2D; camera: Scene["camera"] } | undefined;
  return ({ context, camera, palette, pixelRatio }, map) => {
    traced ??= { path: pathOf(shapes, camera), camera };
    const [a, b, c, d] = map;
    const scale = camera.zoom / traced.camera.zoom;
    const origin = toScreen(camera, placed(map, [traced.camera.x, traced.camera.y]));
    const path = new Path2D();
    path.addPath(traced.path, new DOMMatrix([a * scale, -b * scale, c * scale, -d * scale, ...origin]));
    context.strokeStyle = palette.accent;
    // A hairline is by far the quickest stroke.
    context.lineWidth = 1 / pixelRatio;
    context.stroke(path);
  };
}

/** In pixels from the middle of the view, y up, since a path holds single precision. */
function pathOf(shapes: readonly ShapeView[], { x, y, zoom }: Scene["camera"]): Path2D {
  const path = new Path2D();
  const lines = shapes.flatMap(({ curves, surface }) =>
    surface ? wiresOf(surface.surface, 1 / zoom) : curves.map(({ curve }) => outlineOf(curve, 1 / zoom)),
  );
  for (const line of lines) {
    for (const [index, vertex] of line.entries()) {
      path[index === 0 ? "moveTo" : "lineTo"]((vertex[0] - x) * zoom, (vertex[1] - y) * zoom);
    }
  }
  return path;
}
