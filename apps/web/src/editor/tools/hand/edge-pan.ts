import type { Vec } from "../../model/box.ts";
import type { Camera } from "../../model/camera.ts";

const MARGIN = 16;
const TOP_SPEED = 0.8;

function speed(at: number, size: number): number {
  const depth = Math.max(0, MARGIN - at) - Math.max(0, at - (size - MARGIN));
  return TOP_SPEED * Math.max(-1, Math.min(1, depth / (2 * MARGIN)));
}

/** How fast a drag at `screen` moves the picture, in pixels a millisecond; nothing away from the edges. */
export function edgeVelocity({ width, height }: Camera, [left, top]: Vec): Vec | undefined {
  const velocity: Vec = [speed(left, width), speed(top, height)];
  return velocity.some((part) => part !== 0) ? velocity : undefined;
}
