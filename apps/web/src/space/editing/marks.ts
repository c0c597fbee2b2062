import type { Point3 } from "@tautline/geometry";
import {
  BufferAttribute,
  BufferGeometry,
  DataTexture,
  LinearFilter,
  LineBasicMaterial,
  LineSegments,
  type Object3D,
  Points,
  PointsMaterial,
} from "three";

export type Mark = Points<BufferGeometry, PointsMaterial> | LineSegments<BufferGeometry, LineBasicMaterial>;

const DISC_SIDE = 32;

function disc(): DataTexture {
  const pixels = new Uint8Array(4 * DISC_SIDE ** 2).fill(255);
  const middle = (DISC_SIDE - 1) / 2;
  for (let at = 0; at < DISC_SIDE ** 2; at++) {
    const radius = Math.hypot((at % DISC_SIDE) - middle, Math.floor(at / DISC_SIDE) - middle);
    pixels[4 * at + 3] = 255 * Math.min(1, Math.max(0, (middle - radius) / 2));
  }
  const texture = new DataTexture(pixels, DISC_SIDE, DISC_SIDE);
  return Object.assign(texture, { magFilter: LinearFilter, minFilter: LinearFilter, needsUpdate: true });
}

interface Look {
  readonly opacity?: number;
  /** It shows through whatever is in front. */
  readonly through?: boolean;
}

/** Dots and lines over the design, each drawn above those made before it. */
export class Marks {
  readonly #scene: Object3D;
  readonly #disc = disc();
  readonly #all: Mark[] = [];

  constructor(scene: Object3D, signal: AbortSignal) {
    this.#scene = scene;
    signal.addEventListener("abort", () => {
      this.#disc.dispose();
      for (const mark of this.#all) {
        mark.removeFromParent();
        mark.geometry.dispose();
        mark.material.dispose();
      }
    });
  }

  dots(size: number, look: Look = {}): Points<BufferGeometry, PointsMaterial> {
    const material = new PointsMaterial({ size, sizeAttenuation: false, map: this.#disc });
    return this.#add(new Points(new BufferGeometry(), material), look);
  }

  lines(look: Look = {}): Mark {
    return this.#add(new LineSegments(new BufferGeometry(), new LineBasicMaterial()), look);
  }

  #add<Made extends Mark>(mark: Made, { opacity = 1, through = false }: Look): Made {
    mark.material.setValues({ opacity, transparent: true, depthWrite: false, depthTest: !through });
    mark.material.toneMapped = false;
    mark.frustumCulled = false;
    mark.visible = false;
    mark.renderOrder = 10 + this.#all.push(mark);
    this.#scene.add(mark);
    return mark;
  }
}

/** Puts marks at these points; lines take them in pairs. */
export function place(marks: readonly Mark[], points: readonly Point3[]): void {
  const [origin = [0, 0, 0] as Point3] = points;
  const values = new Float32Array(3 * points.length);
  for (const [index, [x, y, z]] of points.entries()) {
    values[3 * index] = x - origin[0];
    values[3 * index + 1] = y - origin[1];
    values[3 * index + 2] = z - origin[2];
  }
  for (const mark of marks) {
    mark.visible = points.length > 0;
    mark.position.set(...origin);
    mark.geometry.dispose();
    mark.geometry = new BufferGeometry().setAttribute("position", new BufferAttribute(values, 3));
  }
}

export function paint(marks: readonly Mark[], color: string): void {
  for (const { material } of marks) material.color.set(color.trim());
}
