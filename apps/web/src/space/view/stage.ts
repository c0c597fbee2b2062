import type { Point3 } from "@tautline/geometry";
import type { Object3D, OrthographicCamera, PerspectiveCamera } from "three";
import type { Palette } from "../../editor/canvas/scene.ts";
import type { Vec } from "../../editor/model/box.ts";

export interface Hit {
  readonly shapeId: string;
  readonly point: Point3;
  /** As near as the drawn mesh tells. A curve has no `v`. */
  readonly u: number;
  readonly v?: number;
}

export type Pointing = Pick<MouseEvent, "clientX" | "clientY">;

/**
 * What the 3D view offers to whatever draws or listens in it. Every `Point3` is in the design's coordinates.
 * So is the world of `scene` and `camera`, as three.js keeps its matrices in doubles. Vertices are floats:
 * keep them relative to their object's `position`, near the shape.
 */
export interface Stage {
  readonly scene: Object3D;
  /** Read it at each use: it is another object after a change of projection. */
  readonly camera: PerspectiveCamera | OrthographicCamera;
  /** Fills the window. Stop a pointer event in the capture phase, and the view neither orbits nor selects. */
  readonly element: HTMLCanvasElement;
  /** Another object after a change of theme, which also brings a frame. */
  readonly palette: Palette;
  /** Asks for a frame. Any change of the editor's state or of the design does so too. */
  invalidate(): void;
  /** Calls back before each frame, once the camera is in place, for as long as the view is open. */
  beforeFrame(listener: () => void): void;
  holdOrbit(held: boolean): void;
  /** The nearest visible shape under the pointer. */
  pick(event: Pointing): Hit | undefined;
  /** In CSS pixels from the element's top left. NaN for a point behind the eye. */
  toScreen(point: Point3): Vec;
  /** The line of sight through the pointer, with a unit direction. */
  ray(event: Pointing): { origin: Point3; direction: Point3 };
  /** The length in the design that one CSS pixel covers at a point. */
  pixelSize(point: Point3): number;
}
