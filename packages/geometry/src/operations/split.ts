import type { Curve } from "../curve/curve.ts";
import { GeometryError } from "../error.ts";
import { pack, readParameter, unpack } from "./net.ts";

/**
 * The curve before and after `u`, both of its own kind. The halves of a spline are open and clamped, and keep
 * their parameters. Those of a Bézier kind each run from 0 to 1, with their share of its alpha.
 */
export function split(curve: Curve, u: number): [Curve, Curve] {
  const [start, end] = curve.domain;
  const cut = readParameter(curve, "u", u);
  if (cut === start || cut === end) {
    throw new GeometryError("u", `must lie strictly inside the domain, ${start} to ${end}, got ${u}`);
  }
  const { kind, net } = unpack(curve);
  const [before, after] = kind.parts(net, [start, cut, end]);
  return [pack(before), pack(after)];
}

/** The curve between two parameters, in the form that `split` gives its halves. */
export function subcurve(curve: Curve, from: number, to: number): Curve {
  const cuts = [readParameter(curve, "from", from), readParameter(curve, "to", to)];
  if (cuts[1] <= cuts[0]) throw new GeometryError("to", `must be greater than from, ${from}, got ${to}`);
  const { kind, net } = unpack(curve);
  return pack(kind.parts(net, cuts)[0]);
}
