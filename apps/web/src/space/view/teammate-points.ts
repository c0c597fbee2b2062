import type { LiveDesign } from "@tautline/document";
import type { Point } from "@tautline/geometry";
import { BufferGeometry, Color, Float32BufferAttribute, Points, ShaderMaterial } from "three";
import type { Teammate } from "../../editor/presence/teammates.ts";
import { netPoints } from "../extent.ts";

/** In CSS pixels: a ring that leaves one's own mark of the control point in sight. */
const SIZE = 19;

const VERTEX = /* glsl */ `
  uniform float size;
  varying vec3 vColor;

  void main() {
    vColor = color;
    gl_PointSize = size;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }
`;

const FRAGMENT = /* glsl */ `
  varying vec3 vColor;

  void main() {
    float radius = 2.0 * length(gl_PointCoord - 0.5);
    float ring = smoothstep(0.55, 0.65, radius);
    gl_FragColor = vec4(vColor, mix(0.35, 1.0, ring) * (1.0 - smoothstep(0.88, 1.0, radius)));
    #include <colorspace_fragment>
  }
`;

function chosenBy({ net }: Teammate, design: LiveDesign): Point[] {
  const shape = net && design.shape(net.shapeId);
  if (!shape || shape.hidden) return [];
  const points =
    shape.surface?.id === net.netId
      ? netPoints(shape.surface.surface.spec)
      : shape.curves.find(({ id }) => id === net.netId)?.curve.spec.points;
  return net.indices.map((index) => points?.[index]).filter((point) => point !== undefined);
}

/** The control points that teammates have selected, each in their colour. */
export class TeammatePoints {
  readonly #size = { value: SIZE };
  readonly object = new Points(
    new BufferGeometry(),
    new ShaderMaterial({
      vertexShader: VERTEX,
      fragmentShader: FRAGMENT,
      uniforms: { size: this.#size },
      vertexColors: true,
      transparent: true,
      depthTest: false,
    }),
  );

  constructor() {
    this.object.renderOrder = 100;
    this.object.frustumCulled = false;
  }

  update(teammates: Iterable<Teammate>, design: LiveDesign): void {
    const marks = [...teammates].flatMap((teammate) => {
      const color = new Color(teammate.user.color).toArray();
      return chosenBy(teammate, design).map(([x, y, z = 0]) => ({ x, y, z, color }));
    });
    const [origin] = marks;
    this.object.visible = origin !== undefined;
    if (!origin) return;
    this.#size.value = SIZE * devicePixelRatio;
    this.object.position.copy(origin);
    const positions = marks.flatMap(({ x, y, z }) => [x - origin.x, y - origin.y, z - origin.z]);
    const colors = marks.flatMap(({ color }) => color);
    this.object.geometry.dispose();
    this.object.geometry = new BufferGeometry()
      .setAttribute("position", new Float32BufferAttribute(positions, 3))
      .setAttribute("color", new Float32BufferAttribute(colors, 3));
  }

  dispose(): void {
    this.object.geometry.dispose();
    this.object.material.dispose();
  }
}
