import { BufferGeometry, Color, Float32BufferAttribute, LineSegments, ShaderMaterial } from "three";
import type { Palette } from "../../editor/canvas/scene.ts";
import { multiples, tickSteps } from "../../editor/canvas/ticks.ts";
import type { Camera } from "../../editor/model/camera.ts";
import { axesOf, type Orbit } from "../orbit.ts";

type Axis = 0 | 1 | 2;

const AXIS_COLORS = ["#e5484d", "#30a46c", "#3e7bfa"] as const;
/** Between the stronger lines, in CSS pixels. */
const LEAST_STEP = 130;

const VERTEX = /* glsl */ `
  varying vec3 vColor;
  varying vec3 vPlace;

  void main() {
    vColor = color;
    vPlace = position;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
    // It lies behind everything, so only the eye may clip it.
    gl_Position.z = 0.0;
  }
`;

const FRAGMENT = /* glsl */ `
  uniform vec3 paper;
  varying vec3 vColor;
  varying vec3 vPlace;

  void main() {
    gl_FragColor = vec4(mix(vColor, paper, smoothstep(0.3, 1.0, length(vPlace))), 1.0);
    #include <colorspace_fragment>
  }
`;

/** The grid at y = 0 and the axes, fading away from the target. Seen level along an axis, it stands upright. */
export class Ground {
  readonly #paper = new Color();
  readonly object = new LineSegments(
    new BufferGeometry(),
    new ShaderMaterial({
      vertexShader: VERTEX,
      fragmentShader: FRAGMENT,
      uniforms: { paper: { value: this.#paper } },
      vertexColors: true,
      depthTest: false,
      depthWrite: false,
    }),
  );
  #shownFor: readonly unknown[] = [];

  constructor() {
    this.object.renderOrder = -1;
    this.object.frustumCulled = false;
  }

  update(orbit: Orbit, window: Camera, palette: Palette, withGrid: boolean): void {
    const causes = [orbit, window, palette, withGrid];
    if (causes.every((cause, at) => cause === this.#shownFor[at])) return;
    this.#shownFor = causes;
    const { target, zoom } = orbit;
    const radius = (0.7 * Math.max(window.width, window.height)) / zoom;
    const positions: number[] = [];
    const colors: number[] = [];

    /** In radii from the target. It crosses the origin, or the axis `across` at `at`. */
    function line(along: Axis, color: Color, across: Axis = along, at = 0): void {
      for (const end of [-1, 1]) {
        for (const axis of [0, 1, 2] as const) {
          positions.push(axis === along ? end : ((axis === across ? at : 0) - target[axis]) / radius);
        }
        colors.push(color.r, color.g, color.b);
      }
    }

    this.#paper.set(palette.canvas);
    const facing = axesOf(orbit).back.findIndex((part) => Math.abs(part) > 1 - 1e-9);
    const plane = ([0, 1, 2] as const).filter((axis) => axis !== (facing < 0 ? 1 : facing)) as [Axis, Axis];
    const { labelled, fine } = tickSteps(LEAST_STEP / zoom);
    const grids = [
      { step: fine, color: new Color(palette["canvas-grid"]) },
      { step: labelled, color: new Color(palette["canvas-grid-strong"]) },
    ];
    for (const { step, color } of withGrid ? grids : []) {
      for (const [along, across] of [plane, plane.toReversed() as [Axis, Axis]]) {
        for (const at of multiples(target[across] - radius, target[across] + radius, step)) {
          line(along, color, across, at);
        }
      }
    }
    // Mixed as shown, or they would glare on the dark canvas.
    const paper = this.#paper.clone().convertLinearToSRGB();
    for (const axis of [0, 1, 2] as const) {
      const color = new Color(AXIS_COLORS[axis]).convertLinearToSRGB().lerp(paper, 0.45);
      line(axis, color.convertSRGBToLinear());
    }

    this.object.geometry.dispose();
    this.object.geometry = new BufferGeometry()
      .setAttribute("position", new Float32BufferAttribute(positions, 3))
      .setAttribute("color", new Float32BufferAttribute(colors, 3));
    this.object.position.set(...target);
    this.object.scale.setScalar(radius);
  }

  dispose(): void {
    this.object.geometry.dispose();
    this.object.material.dispose();
  }
}
