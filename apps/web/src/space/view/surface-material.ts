import { Color, DoubleSide, type IUniform, ShaderMaterial } from "three";
import { CURVATURE_COLORS, SHADINGS } from "../view-state.ts";

const VERTEX = /* glsl */ `
  attribute vec2 curvature;
  uniform float range;
  varying vec3 vNormal;
  varying vec3 vSight;
  varying vec2 vCurvature;

  void main() {
    vec4 seen = modelViewMatrix * vec4(position, 1.0);
    vNormal = normalMatrix * normal;
    vSight = isOrthographic ? vec3(0.0, 0.0, 1.0) : normalize(-seen.xyz);
    vCurvature = range > 0.0 ? clamp(curvature / range, -4.0, 4.0) : vec2(0.0);
    gl_Position = projectionMatrix * seen;
  }
`;

const FRAGMENT = /* glsl */ `
  uniform int shading;
  uniform vec3 base;
  uniform vec3 mark;
  uniform float marked;
  uniform vec3 scale[5];
  varying vec3 vNormal;
  varying vec3 vSight;
  varying vec2 vCurvature;

  // Mixed as the legend's gradient is, and not in linear light.
  vec3 colorOf(float share) {
    float at = 2.0 + 2.0 * clamp(share, -1.0, 1.0);
    int below = int(min(at, 3.0));
    vec3 shown = mix(scale[below], scale[below + 1], at - float(below));
    return sRGBTransferEOTF(vec4(shown, 1.0)).rgb;
  }

  void main() {
    vec3 sight = normalize(vSight);
    vec3 facing = vNormal / max(length(vNormal), 1e-6) * (gl_FrontFacing ? 1.0 : -1.0);
    vec3 key = normalize(vec3(-0.45, 0.65, 0.62));
    float light = 0.2 + 0.1 * facing.y + 0.72 * pow(0.5 + 0.5 * dot(facing, key), 3.0)
      + 0.16 * max(0.0, dot(facing, normalize(vec3(0.85, -0.15, 0.4))));
    float rim = pow(1.0 - min(1.0, abs(dot(facing, sight))), 2.5);
    vec3 color;
    if (shading == ${SHADINGS.indexOf("zebra")}) {
      // The reflection of level tubes of light round the viewer.
      float wave = sin(18.0 * asin(clamp(reflect(-sight, facing).y, -1.0, 1.0)) + 0.8);
      float edge = max(fwidth(wave), 1e-4);
      color = mix(vec3(0.012), vec3(0.5 + 0.45 * light), smoothstep(-edge, edge, wave));
    } else if (shading >= ${SHADINGS.indexOf("gaussian")}) {
      color = colorOf(shading == ${SHADINGS.indexOf("mean")} ? vCurvature.y : vCurvature.x) * (0.52 + 0.5 * light);
    } else {
      float gloss = pow(max(0.0, dot(facing, normalize(key + sight))), 60.0);
      color = mix(base, mark, 0.14 * marked) * light * (gl_FrontFacing ? 1.0 : 0.86) + 0.16 * gloss + 0.05 * rim;
      color = mix(color, mark, 0.6 * marked * rim);
    }
    gl_FragColor = vec4(color, 1.0);
    #include <colorspace_fragment>
  }
`;

/** Lit by lamps that go with the eye, so that no side is ever dark. */
export class SurfaceMaterial extends ShaderMaterial {
  declare uniforms: {
    /** An index into `SHADINGS`. */
    shading: IUniform<number>;
    base: IUniform<Color>;
    /** The colour of whoever has the shape selected, if `marked` is 1. */
    mark: IUniform<Color>;
    marked: IUniform<number>;
    range: IUniform<number>;
  };

  constructor() {
    super({
      vertexShader: VERTEX,
      fragmentShader: FRAGMENT,
      uniforms: {
        shading: { value: 0 },
        base: { value: new Color() },
        mark: { value: new Color() },
        marked: { value: 0 },
        range: { value: 0 },
        scale: { value: CURVATURE_COLORS.map((color) => new Color(color).convertLinearToSRGB()) },
      },
      side: DoubleSide,
      // Lines that lie on the surface must win.
      polygonOffset: true,
      polygonOffsetFactor: 1.5,
      polygonOffsetUnits: 2,
    });
  }
}
