import type { Vec } from "../../model/box.ts";
import { type Camera, panBy, zoomBy } from "../../model/camera.ts";

const PIXELS_PER_LINE = 16;

type Wheel = Pick<WheelEvent, "deltaX" | "deltaY" | "deltaMode" | "shiftKey" | "ctrlKey" | "metaKey">;

export function afterWheel(camera: Camera, wheel: Wheel, anchor: Vec): Camera {
  // The mode is read first: Firefox reports lines only to a page that has asked.
  const scale = [1, PIXELS_PER_LINE, camera.height][wheel.deltaMode] ?? 1;
  const [right, down] = [-wheel.deltaX * scale, -wheel.deltaY * scale];
  if (wheel.ctrlKey || wheel.metaKey) {
    // A trackpad pinch arrives as small steps with Ctrl; the cap tames a mouse wheel's large ones.
    return zoomBy(camera, Math.exp(Math.max(-25, Math.min(25, down)) / 100), anchor);
  }
  // macOS has turned a Shift-wheel sideways already.
  return panBy(camera, wheel.shiftKey && right === 0 ? [down, 0] : [right, down]);
}
