import { GeometryError } from "../error.ts";
import { insertKnots } from "../kinds/ah-spline/insertion.ts";
import type { Kind } from "../kinds/kind.ts";
import type { Net } from "../kinds/net.ts";
import { kindOf } from "../kinds/table.ts";
import { readWithin } from "../spec/fields.ts";
import { inDirection, readDirection } from "./read.ts";
import { stripsOf } from "./strips.ts";
import type { Direction, Surface } from "./types.ts";

// Each does to one direction what its namesake does to a curve, and gives tensor surfaces, of a T-spline too.

/** The same surface with one more line of control points. That direction becomes an `ah-spline`. */
export function insertSurfaceKnot(surface: Surface, direction: Direction, at: number): Surface {
  const knot = readWithin("at", at, ...surface.domain[readDirection(direction)]);
  return operate(surface, direction, (kind, net) => {
    const spline = kind.toSpline(net);
    if (spline) return [insertKnots(spline, [knot], "at")];
    const rule = `must be one that a spline can hold to take a knot, which this ${net.spec.kind} is not`;
    throw new GeometryError("kind", `${rule}: split or elevate the surface instead`);
  })[0];
}

/** The same surface, with that direction in its kind's next degree. */
export function elevateSurface(surface: Surface, direction: Direction): Surface {
  return operate(surface, direction, (kind, net) => [kind.elevate(net)])[0];
}

/** The surface before and after `at`. A spline's halves keep their parameters; a Bézier kind's run from 0 to 1. */
export function splitSurface(surface: Surface, direction: Direction, at: number): [Surface, Surface] {
  const [start, end] = surface.domain[readDirection(direction)];
  const cut = readWithin("at", at, start, end);
  if (cut === start || cut === end) {
    throw new GeometryError("at", `must lie strictly inside the domain, ${start} to ${end}, got ${at}`);
  }
  const [before, after] = operate(surface, direction, (kind, net) => kind.parts(net, [start, cut, end]));
  return [before, after];
}

/** The surface with one parameter run backward over the same domain, which turns its normals round. */
export function reverseSurface(surface: Surface, direction: Direction): Surface {
  return operate(surface, direction, (kind, net) => [kind.reverse(net)])[0];
}

function operate(
  surface: Surface,
  direction: Direction,
  operation: (kind: Kind, net: Net) => Net[],
): Surface[] {
  const { net, pack } = stripsOf(surface, readDirection(direction));
  return inDirection(direction, () => operation(kindOf(net.spec.kind), net)).map(pack);
}
