import type { Point3 } from "@tautline/geometry";
import type { Vec } from "../editor/model/box.ts";
import { type Camera, freeArea, type Insets } from "../editor/model/camera.ts";

export interface Angles {
  /** About y, from the front towards the right. */
  readonly yaw: number;
  /** Above the ground. */
  readonly pitch: number;
}

/** The 3D camera, which turns about `target`. */
export interface Orbit extends Angles {
  readonly target: Point3;
  /** CSS pixels for each unit, at the target's depth. */
  readonly zoom: number;
  readonly perspective: boolean;
  /** Where the target shows, from the window's middle. It is kept, so that a panel that opens moves nothing. */
  readonly shift: Vec;
}

export const ANGLES = {
  front: { yaw: 0, pitch: 0 },
  top: { yaw: 0, pitch: Math.PI / 2 },
  right: { yaw: Math.PI / 2, pitch: 0 },
  isometric: { yaw: Math.PI / 4, pitch: Math.atan(Math.SQRT1_2) },
  threeQuarter: { yaw: 0.55, pitch: 0.38 },
} satisfies Record<string, Angles>;

export const INITIAL_ORBIT: Orbit = {
  ...ANGLES.threeQuarter,
  target: [0, 0, 0],
  zoom: 1,
  perspective: true,
  shift: [0, 0],
};

/** From top to bottom, in degrees. */
export const FIELD_OF_VIEW = 28;
const RADIANS_PER_PIXEL = 0.007;
const FIT_SHARE = 0.88;

export function clampZoom(zoom: number): number {
  return Math.min(1e12, Math.max(1e-12, zoom));
}

/** The eye's distance from the target, in CSS pixels. */
export function focalLength(height: number): number {
  return height / 2 / Math.tan((FIELD_OF_VIEW * Math.PI) / 360);
}

export function axesOf({ yaw, pitch }: Angles): Record<"right" | "up" | "back", Point3> {
  const [sinYaw, cosYaw, sin, cos] = [Math.sin(yaw), Math.cos(yaw), Math.sin(pitch), Math.cos(pitch)];
  return {
    right: [cosYaw, 0, -sinYaw],
    up: [-sinYaw * sin, cos, -cosYaw * sin],
    back: [sinYaw * cos, sin, cosYaw * cos],
  };
}

export function dot(a: Point3, [x = 0, y = 0, z = 0]: readonly number[]): number {
  return a[0] * x + a[1] * y + a[2] * z;
}

/** Turns the design as a drag by these pixels would. */
export function turned(orbit: Orbit, [right, down]: Vec): Orbit {
  const pitch = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, orbit.pitch + down * RADIANS_PER_PIXEL));
  return { ...orbit, yaw: (orbit.yaw - right * RADIANS_PER_PIXEL) % (2 * Math.PI), pitch };
}

/** Moves the picture by screen pixels. */
export function panned(orbit: Orbit, [across, down]: Vec): Orbit {
  const { right, up } = axesOf(orbit);
  const moved = (axis: 0 | 1 | 2): number =>
    orbit.target[axis] + (up[axis] * down - right[axis] * across) / orbit.zoom;
  return { ...orbit, target: [moved(0), moved(1), moved(2)] };
}

/** What is at `anchor`, from the window's middle and at the target's depth, stays there. */
export function zoomed(orbit: Orbit, factor: number, anchor: Vec = orbit.shift): Orbit {
  const zoom = clampZoom(orbit.zoom * factor);
  const slip = 1 - zoom / orbit.zoom;
  return panned({ ...orbit, zoom }, [
    (anchor[0] - orbit.shift[0]) * slip,
    (anchor[1] - orbit.shift[1]) * slip,
  ]);
}

export function shiftInto(window: Camera, insets: Insets): Vec {
  const { middle } = freeArea(window, insets);
  return [middle[0] - window.width / 2, middle[1] - window.height / 2];
}

export interface Extent {
  readonly min: Point3;
  readonly max: Point3;
}

export function middleOf({ min, max }: Extent): Point3 {
  return [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, (min[2] + max[2]) / 2];
}

export function diagonalOf({ min, max }: Extent): number {
  return Math.hypot(max[0] - min[0], max[1] - min[1], max[2] - min[2]);
}

export function cornersOf({ min, max }: Extent): Point3[] {
  return [min, max].flatMap(([x]) =>
    [min, max].flatMap(([, y]) => [min, max].map(([, , z]): Point3 => [x, y, z])),
  );
}

/** Shows the whole box in what the panels leave free, from the same side. */
export function fitted(orbit: Orbit, extent: Extent | undefined, window: Camera, insets: Insets): Orbit {
  const shift = shiftInto(window, insets);
  if (!extent) return { ...orbit, target: [0, 0, 0], zoom: 1, shift };
  const target = middleOf(extent);
  const { right, up, back } = axesOf(orbit);
  const [halfWidth, halfHeight] = freeArea(window, insets).size.map((side) => (FIT_SHARE * side) / 2) as Vec;
  const limits = cornersOf(extent).flatMap(([x, y, z]) => {
    const offset = [x - target[0], y - target[1], z - target[2]];
    // In perspective, what is nearer than the target looks larger.
    const nearness = orbit.perspective ? dot(back, offset) / focalLength(window.height) : 0;
    return [
      Math.abs(dot(right, offset)) / halfWidth + nearness,
      Math.abs(dot(up, offset)) / halfHeight + nearness,
    ];
  });
  const zoom = 1 / Math.max(...limits);
  return { ...orbit, target, zoom: Number.isFinite(zoom) && zoom > 0 ? clampZoom(zoom) : orbit.zoom, shift };
}
