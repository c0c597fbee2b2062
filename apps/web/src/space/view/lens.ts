import type { Point } from "@tautline/geometry";
import { Matrix4, OrthographicCamera, PerspectiveCamera, Ray, Vector3 } from "three";
import type { Vec } from "../../editor/model/box.ts";
import { type Camera, INITIAL_CAMERA } from "../../editor/model/camera.ts";
import {
  axesOf,
  diagonalOf,
  type Extent,
  FIELD_OF_VIEW,
  focalLength,
  INITIAL_ORBIT,
  middleOf,
  type Orbit,
} from "../orbit.ts";

/** The cameras of three.js, aimed by an orbit, and the way between the design and the screen. */
export class Lens {
  /** Projection × view. */
  readonly matrix = new Matrix4();
  readonly #perspective = new PerspectiveCamera(FIELD_OF_VIEW);
  readonly #orthographic = new OrthographicCamera();
  readonly #right = new Vector3();
  readonly #up = new Vector3();
  readonly #back = new Vector3();
  #orbit = INITIAL_ORBIT;
  #window = INITIAL_CAMERA;

  get camera(): PerspectiveCamera | OrthographicCamera {
    return this.#orbit.perspective ? this.#perspective : this.#orthographic;
  }

  /** The range of depth takes in the extent, and room round the target for whatever tools draw. */
  aim(orbit: Orbit, window: Camera, extent: Extent | undefined): void {
    this.#orbit = orbit;
    this.#window = window;
    const { camera } = this;
    const { width, height } = window;
    const { right, up, back } = axesOf(orbit);
    const target = new Vector3(...orbit.target);
    const focus = focalLength(height) / orbit.zoom;
    const reach = extent ? target.distanceTo(new Vector3(...middleOf(extent))) + diagonalOf(extent) : 0;
    const depth = Math.min(1e4 * focus, Math.max(2 * focus, reach));
    const distance = orbit.perspective ? focus : depth;
    if (camera instanceof OrthographicCamera) {
      const [across, upwards] = [width / 2 / orbit.zoom, height / 2 / orbit.zoom];
      Object.assign(camera, { left: -across, right: across, top: upwards, bottom: -upwards });
    }
    camera.near = orbit.perspective ? focus / 50 : 0;
    camera.far = distance + depth;
    camera.setViewOffset(width, height, -orbit.shift[0], -orbit.shift[1], width, height);
    camera.quaternion.setFromRotationMatrix(
      new Matrix4().makeBasis(this.#right.set(...right), this.#up.set(...up), this.#back.set(...back)),
    );
    camera.position.copy(target).addScaledVector(this.#back, distance);
    camera.updateMatrixWorld();
    this.matrix.multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse);
  }

  /** Negative behind the eye. */
  pixelSize({ x, y, z }: Vector3): number {
    if (!this.#orbit.perspective) return 1 / this.#orbit.zoom;
    const [eye, back] = [this.camera.position, this.#back];
    return (
      ((eye.x - x) * back.x + (eye.y - y) * back.y + (eye.z - z) * back.z) / focalLength(this.#window.height)
    );
  }

  toScreen([x, y, z = 0]: Point): Vec {
    const point = new Vector3(x, y, z);
    if (this.pixelSize(point) <= 0) return [Number.NaN, Number.NaN];
    point.applyMatrix4(this.matrix);
    return [((1 + point.x) * this.#window.width) / 2, ((1 - point.y) * this.#window.height) / 2];
  }

  /** The point under a pixel, as deep as the target. */
  toDesign([left, top]: Vec): Vector3 {
    const { target, zoom, shift } = this.#orbit;
    return new Vector3(...target)
      .addScaledVector(this.#right, (left - this.#window.width / 2 - shift[0]) / zoom)
      .addScaledVector(this.#up, (this.#window.height / 2 + shift[1] - top) / zoom);
  }

  ray(pixel: Vec): Ray {
    const through = this.toDesign(pixel);
    const { position, far } = this.camera;
    const origin = this.#orbit.perspective
      ? position.clone()
      : through.clone().addScaledVector(this.#back, far / 2);
    return new Ray(origin, through.sub(origin).normalize());
  }
}
