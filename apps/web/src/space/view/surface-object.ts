import type { Surface } from "@tautline/geometry";
import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  type Color,
  DynamicDrawUsage,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  type Ray,
  Sphere,
  Triangle,
  Vector3,
} from "three";
import { SHADINGS, type Shading } from "../view-state.ts";
import { lineIndices, triangleIndices } from "./patch-indices.ts";
import { PatchMesh } from "./patch-mesh.ts";
import type { Hit } from "./stage.ts";
import { SurfaceMaterial } from "./surface-material.ts";

const WIREFRAME_LINES = 24;

export interface SurfaceLook {
  readonly base: Color;
  readonly line: Color;
  /** The colour of whoever has it selected. */
  readonly mark: Color | undefined;
  readonly range: number;
}

/** One surface in one shading, on the graphics card. */
export class SurfaceObject {
  readonly group = new Group();
  readonly mesh: PatchMesh;
  readonly #shading: Shading;
  readonly #attributes: BufferAttribute[] = [];
  readonly #triangles: Uint32Array;
  readonly #faces = new Mesh(new BufferGeometry(), new SurfaceMaterial());
  readonly #lines = new LineSegments(
    new BufferGeometry(),
    new LineBasicMaterial({ transparent: true, depthWrite: false }),
  );

  constructor(surface: Surface, shading: Shading) {
    this.#shading = shading;
    const mesh = new PatchMesh(surface, shading === "gaussian" || shading === "mean");
    this.mesh = mesh;
    this.#triangles = triangleIndices(mesh);
    const [faces, lines] = [this.#faces.geometry, this.#lines.geometry];
    for (const [name, values, size] of [
      ["position", mesh.positions, 3],
      ["normal", mesh.normals, 3],
      ["curvature", mesh.curvatures, 2],
    ] as const) {
      if (!values) continue;
      const attribute = new BufferAttribute(values, size).setUsage(DynamicDrawUsage);
      faces.setAttribute(name, attribute);
      this.#attributes.push(attribute);
    }
    faces.setIndex(new BufferAttribute(this.#triangles, 1));
    lines.setAttribute("position", faces.getAttribute("position"));
    lines.setIndex(new BufferAttribute(lineIndices(mesh, shading === "wireframe" ? WIREFRAME_LINES : 1), 1));
    for (const part of [this.#faces, this.#lines]) {
      // Culling would need bounds, and so a pass over every vertex on each frame of a drag.
      part.frustumCulled = false;
      part.geometry.boundingSphere = new Sphere();
    }
    this.#faces.visible = shading !== "wireframe";
    this.group.add(this.#faces, this.#lines).position.set(...mesh.origin);
  }

  /** Uploads only what has changed. False if it takes another object to show this. */
  update(surface: Surface, shading: Shading): boolean {
    const ranges = shading === this.#shading ? this.mesh.update(surface) : undefined;
    if (!ranges) return false;
    for (const attribute of this.#attributes) {
      for (const { start, count } of ranges) {
        attribute.addUpdateRange(start * attribute.itemSize, count * attribute.itemSize);
        attribute.needsUpdate = true;
      }
    }
    this.group.position.set(...this.mesh.origin);
    return true;
  }

  paint({ base, line, mark, range }: SurfaceLook): void {
    const { uniforms } = this.#faces.material;
    uniforms.shading.value = SHADINGS.indexOf(this.#shading);
    uniforms.base.value = base;
    uniforms.mark.value = mark ?? base;
    uniforms.marked.value = mark ? 1 : 0;
    uniforms.range.value = range;
    this.#lines.material.color = mark ?? line;
    this.#lines.material.opacity = this.#shading === "wireframe" ? 0.7 : mark ? 0.45 : 0.22;
  }

  /** Where the ray first meets the drawn triangles. */
  pick(worldRay: Ray): (Omit<Hit, "shapeId"> & { distance: number }) | undefined {
    const { mesh } = this;
    const { patches, steps, positions } = mesh;
    const ray = worldRay.clone();
    ray.origin.sub(this.group.position);
    const [box, triangle, point] = [new Box3(), new Triangle(), new Vector3()];
    const perPatch = 6 * steps.u * steps.v;
    let best: ReturnType<SurfaceObject["pick"]>;
    for (let patch = 0; patch < patches.u * patches.v; patch++) {
      box.min.fromArray(mesh.boxes, 6 * patch);
      box.max.fromArray(mesh.boxes, 6 * patch + 3);
      if (!ray.intersectsBox(box)) continue;
      for (let at = 0; at < perPatch; at += 3) {
        const first = patch * perPatch + at;
        triangle.a.fromArray(positions, 3 * (this.#triangles[first] as number));
        triangle.b.fromArray(positions, 3 * (this.#triangles[first + 1] as number));
        triangle.c.fromArray(positions, 3 * (this.#triangles[first + 2] as number));
        if (!ray.intersectTriangle(triangle.a, triangle.b, triangle.c, false, point)) continue;
        const distance = point.distanceTo(ray.origin);
        if (best && best.distance <= distance) continue;
        const { y, z } = triangle.getBarycoord(point, new Vector3())?.clampScalar(0, 1) ?? { y: 0, z: 0 };
        const [alongU, alongV] = at % 6 === 0 ? [y + z, z] : [y, y + z];
        const cell = Math.floor(at / 6);
        best = {
          distance,
          point: point.add(this.group.position).toArray(),
          u: mesh.parameter("u", Math.floor(patch / patches.v), Math.floor(cell / steps.v) + alongU),
          v: mesh.parameter("v", patch % patches.v, (cell % steps.v) + alongV),
        };
      }
    }
    return best;
  }

  dispose(): void {
    this.group.removeFromParent();
    for (const { geometry, material } of [this.#faces, this.#lines]) {
      geometry.dispose();
      material.dispose();
    }
  }
}
