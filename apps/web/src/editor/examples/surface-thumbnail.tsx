import type { ShapeInput } from "@tautline/document";
import { createCurve, createSurface, type Point, type Point3, type SurfaceSpec } from "@tautline/geometry";
import type { ReactNode } from "react";
import { boxAround } from "../model/box.ts";

const FACETS = 18;
const [TURN, TILT] = [0.6, 0.4];

/** A facet of a surface, or a line, as it is seen: z is towards the eye. */
interface Piece {
  readonly corners: Point3[];
  readonly color: string | undefined;
}

function seen([x, y, z = 0]: Point): Point3 {
  const depth = x * Math.sin(TURN) + z * Math.cos(TURN);
  return [
    x * Math.cos(TURN) - z * Math.sin(TURN),
    y * Math.cos(TILT) - depth * Math.sin(TILT),
    y * Math.sin(TILT) + depth * Math.cos(TILT),
  ];
}

function facetsOf(spec: SurfaceSpec, color: string | undefined): Piece[] {
  const side = FACETS + 1;
  const grid = createSurface(spec).grid(side, side);
  const at = (index: number): Point3 => seen([...grid.subarray(3 * index, 3 * index + 3)] as Point3);
  return Array.from({ length: FACETS ** 2 }, (_, facet) => {
    const first = facet + Math.floor(facet / FACETS);
    const [a, b, c, d] = [at(first), at(first + 1), at(first + side + 1), at(first + side)];
    const [px, py, pz] = [c[0] - a[0], c[1] - a[1], c[2] - a[2]];
    const [qx, qy, qz] = [d[0] - b[0], d[1] - b[1], d[2] - b[2]];
    const [nx, ny, nz] = [py * qz - pz * qy, pz * qx - px * qz, px * qy - py * qx];
    const light = (Math.sign(nz) * (-0.5 * nx + 0.6 * ny + 0.62 * nz)) / Math.hypot(nx, ny, nz) || 0;
    const share = Math.round(100 - 75 * Math.abs(light - 0.6) ** 1.1);
    const shade = `color-mix(in oklab, ${color} ${Math.max(55, share)}%, ${light > 0.6 ? "white" : "black"})`;
    return { corners: [a, b, c, d], color: shade };
  });
}

/** Shapes in space, shaded and painted from back to front, to fill a box of this size. */
export function piecesOf(
  shapes: readonly ShapeInput[],
  width: number,
  height: number,
  margin: number,
): ReactNode[] {
  const pieces = shapes.flatMap(({ style, surface, curves = [] }): Piece[] =>
    surface
      ? facetsOf(surface, style?.fill)
      : curves.map(createCurve).map((curve) => ({
          corners: curve.domain.map((u) => seen(curve.point(u))),
          color: style?.stroke,
        })),
  );
  const { minX, minY, maxX, maxY } = boxAround(pieces.flatMap(({ corners }) => corners));
  const zoom = Math.min((width - 2 * margin) / (maxX - minX), (height - 2 * margin) / (maxY - minY));
  const place = ([x, y]: Point3): string =>
    `${(width / 2 + zoom * (x - (minX + maxX) / 2)).toFixed(1)} ${(height / 2 - zoom * (y - (minY + maxY) / 2)).toFixed(1)}`;
  return pieces
    .map(({ corners, color }, key) => ({
      depth: corners.reduce((sum, [, , z]) => sum + z, 0) / corners.length,
      path: {
        key,
        d: `M${corners.map(place).join(" ")}Z`,
        color,
        strokeWidth: corners.length > 2 ? 0.5 : 1.1,
      },
    }))
    .sort((a, b) => a.depth - b.depth)
    .map(({ path: { key, color, ...path } }) => (
      <path key={key} {...path} style={{ fill: color, stroke: color }} />
    ));
}
