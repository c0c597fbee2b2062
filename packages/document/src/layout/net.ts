import { type Curve, type CurveSpec, createCurve, LIMITS, type Point } from "@tautline/geometry";
import { nanoid } from "nanoid";
import { assignOrders, byOrder, type Ordered } from "./order.ts";
import { IDENTITY } from "./placement.ts";
import { isPose, moveSince, type Pose, placeBy, samePose } from "./pose.ts";
import { type Fields, isFields } from "./tree.ts";

/**
 * A control net is the map that holds one curve:
 *
 *     form         { id, kind, degree?, closed?, knots? }, never changed: a new form is a new net
 *     point/ID     { order, at, under? }
 *     weight/ID    a number
 *     removed/ID   true
 *     alpha        a number
 *     alpha/ID     the alpha of the knot interval beside that control point
 *     matrix       rows of numbers
 *
 * Each key is valid beside any value of the others, which is what makes every merge valid geometry.
 */
export interface CurveView {
  /** Changes whenever the net is replaced. */
  readonly id: string;
  readonly curve: Curve;
  /** One for each control point, in order. */
  readonly pointIds: readonly string[];
}

interface StoredPoint extends Ordered {
  readonly fields: Fields;
}

export function formOf(spec: CurveSpec): Fields {
  if (spec.kind !== "ah-spline") return { kind: spec.kind };
  const { kind, degree, closed, knots } = spec;
  return withoutUndefined({ kind, degree, closed, knots: knots && [...knots] });
}

/** Only a spline on default knots keeps its form when its number of points changes. */
export function takesAnyCount(form: { kind?: unknown; knots?: unknown }): boolean {
  return form.kind === "ah-spline" && form.knots === undefined;
}

/** A position stands beside the placement that it was written under, so it reads back exactly. */
export function encodePoint(order: string, at: Point, placement: Pose): Fields {
  return { order, at: [...at], ...(!samePose(placement, IDENTITY) && { under: [...placement] }) };
}

export function isPoint(value: unknown): value is Point {
  return Array.isArray(value) && (value.length === 2 || value.length === 3) && value.every(Number.isFinite);
}

function decodePosition({ id, fields }: StoredPoint, placement: Pose): Point {
  const { at, under = IDENTITY } = fields;
  if (!isPoint(at) || !isPose(under)) throw new Error(`control point "${id}" has no valid position`);
  const move = moveSince(under, placement);
  return move ? placeBy(move, at) : [...at];
}

/** For each knot interval, the key of its alpha: that of the control point in the middle of its reach. */
export function intervalKeys(form: { degree?: unknown; closed?: unknown }, ids: readonly string[]): string[] {
  const degree = form.degree as number;
  if (form.closed) return ids.map((_, index) => `alpha/${ids[(index + (degree >> 1)) % ids.length]}`);
  return Array.from({ length: ids.length + degree }, (_, interval) => {
    const owner = interval - ((degree + 1) >> 1);
    return `alpha/${ids[owner] ?? `#${owner < 0 ? owner : owner - ids.length}`}`;
  });
}

export function encodeNet(spec: CurveSpec, placement: Pose): Fields {
  const net: Fields = { form: { id: nanoid(8), ...formOf(spec) } };
  const orders = assignOrders(spec.points.map(() => undefined));
  const ids = spec.points.map((_, index) => index.toString(36));
  for (const [index, point] of spec.points.entries()) {
    net[`point/${ids[index]}`] = encodePoint(orders[index] as string, point, placement);
  }
  return Object.assign(net, encodeParameters(spec, ids));
}

/** The keys of everything but the form and the positions. */
export function encodeParameters(spec: CurveSpec, ids: readonly string[]): Fields {
  if (spec.kind === "quasi-bezier") return { matrix: spec.matrix.map((row) => [...row]) };
  const fields: Fields = {};
  const { alpha } = spec;
  if (typeof alpha === "number") fields.alpha = alpha;
  else if (alpha && spec.kind === "ah-spline") {
    for (const [interval, key] of intervalKeys(spec, ids).entries()) fields[key] = alpha[interval];
  }
  if (spec.kind !== "hyperbolic-bezier") {
    for (const [index, weight] of (spec.weights ?? []).entries()) fields[`weight/${ids[index]}`] = weight;
  }
  return fields;
}

/** The fewest control points that removals may leave on a spline. */
export function leastPoints(form: { degree?: unknown; closed?: unknown }): number {
  return form.closed ? 3 : (form.degree as number) + 1;
}

function livePoints(net: Fields, form: Fields): StoredPoint[] {
  const points: StoredPoint[] = [];
  const removed: StoredPoint[] = [];
  for (const key in net) {
    if (!key.startsWith("point/")) continue;
    const id = key.slice("point/".length);
    const fields = net[key];
    if (!isFields(fields) || typeof fields.order !== "string") {
      throw new Error(`control point "${id}" has no place in the order`);
    }
    (net[`removed/${id}`] === true ? removed : points).push({ id, order: fields.order, fields });
  }
  // Removals that were each fine can together leave too few points, and additions too many.
  const missing = takesAnyCount(form) ? Math.max(0, leastPoints(form) - points.length) : 0;
  return points.concat(removed.sort(byOrder).slice(0, missing)).sort(byOrder).slice(0, LIMITS.points);
}

function decodeAlpha(net: Fields, form: Fields, ids: readonly string[]): unknown {
  const { kind, degree, closed } = form;
  if (kind !== "ah-spline" || !Number.isInteger(degree) || (degree as number) > LIMITS.degree)
    return net.alpha;
  const keys = intervalKeys(form, ids);
  if (!keys.some((key) => key in net)) return net.alpha;
  return keys.map((key, interval) => {
    const alpha = net[key] ?? net.alpha ?? 0;
    // An empty end interval may hold any alpha, and a new point can make it a real one of length 1.
    const isUnit =
      takesAnyCount(form) && (closed || (interval >= (degree as number) && interval < ids.length));
    return isUnit && typeof alpha === "number" && (alpha <= -Math.PI || alpha > LIMITS.alphaLength)
      ? 0
      : alpha;
  });
}

/** Throws, with the reason, if the net is no valid curve. */
export function decodeNet(net: unknown, placement: Pose): CurveView {
  if (!isFields(net) || !isFields(net.form) || typeof net.form.id !== "string") {
    throw new Error("a curve has no form");
  }
  const { form } = net;
  const points = livePoints(net, form);
  const pointIds = points.map(({ id }) => id);
  const weighted = pointIds.some((id) => `weight/${id}` in net);
  const spec = withoutUndefined({
    kind: form.kind,
    points: points.map((point) => decodePosition(point, placement)),
    degree: form.degree,
    alpha: decodeAlpha(net, form, pointIds),
    knots: form.knots,
    closed: form.closed,
    weights: weighted ? pointIds.map((id) => net[`weight/${id}`] ?? 1) : undefined,
    matrix: net.matrix,
  });
  return { id: net.form.id, curve: createCurve(spec as unknown as CurveSpec), pointIds };
}

export function withoutUndefined(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}
