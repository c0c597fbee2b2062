import { type Draft, EditError, setAlpha, updateCurve } from "@tautline/document";
import { type CurveSpec, LIMITS } from "@tautline/geometry";
import { formatNumber } from "../../../ui/number-text.ts";
import type { EditorModel, SelectedCurve } from "../../model/editor-model.ts";
import { editableCurve } from "../adjusting.ts";
import { whyFixed } from "../fixed.ts";
import type { Ghost } from "../ghosts.ts";
import { type Interval, intervalsOf } from "../intervals.ts";
import { chosenIntervals } from "./chosen-intervals.ts";
import { type AlphaSpec, TENSION_STEP, type TensionScale, tensionScale } from "./scale.ts";

const MOST_CURVES_WITH_GHOSTS = 12;

/** A basis, or the chosen intervals of one, as the tension controls see it. */
export interface Gauge {
  readonly spec: AlphaSpec;
  readonly whole: boolean;
  readonly intervals: readonly Interval[];
  readonly scale: TensionScale;
  /** Of the longest interval that the alpha applies to, which bounds it. */
  readonly length: number;
  /** Nothing, if the intervals differ. */
  readonly alpha: number | undefined;
  /** The mean over the intervals. */
  readonly tension: number;
}

export interface Target extends Gauge {
  readonly curve: SelectedCurve;
}

export interface Tension {
  readonly targets: readonly Target[];
  readonly editable: boolean;
  readonly min: number;
  /** The mean, on a step of the slider. */
  readonly value: number;
  readonly mixed: boolean;
  readonly alpha: number | undefined;
}

export function alphaOn({ alpha = 0 }: AlphaSpec, { index }: Interval): number {
  return typeof alpha === "number" ? alpha : (alpha[index] as number);
}

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;
const common = <T>(values: T[]): T | undefined => (new Set(values).size === 1 ? values[0] : undefined);
export const onStep = (tension: number): number =>
  Math.round(tension / TENSION_STEP) / (1 / TENSION_STEP) || 0;

export function gaugeOf(spec: CurveSpec, places?: readonly number[]): Gauge | undefined {
  if (spec.kind === "quasi-bezier" || whyFixed(spec)) return undefined;
  const all = intervalsOf(spec);
  const intervals = places?.map((place) => all[place] as Interval) ?? all;
  // One alpha must suit the knot intervals beyond the domain too.
  const knots = !places && "knots" in spec ? spec.knots : undefined;
  const lengths = knots?.map((knot, i) => knot - (knots[i - 1] ?? knot));
  const length = Math.max(...(lengths ?? intervals.map(({ from, to }) => to - from)));
  const scale = tensionScale(spec);
  const alphas = intervals.map((interval) => alphaOn(spec, interval));
  const alpha = common(alphas);
  const tension = mean((alpha === undefined ? alphas : [alpha]).map((one) => scale.toTension(one * length)));
  return { spec, whole: !places, intervals, scale, length, alpha, tension };
}

function targetOf(curve: SelectedCurve, places?: readonly number[]): Target | undefined {
  const gauge = gaugeOf(curve.curve.spec, places);
  return gauge && { ...gauge, curve };
}

const wholeTargets = new WeakMap<SelectedCurve, Target | undefined>();

function wholeTarget(curve: SelectedCurve): Target | undefined {
  if (!wholeTargets.has(curve)) wholeTargets.set(curve, targetOf(curve));
  return wholeTargets.get(curve);
}

function readTension(editor: EditorModel, places: readonly number[]): Tension | undefined {
  const { activeCurve } = editor;
  const all =
    activeCurve && places.length > 0
      ? [targetOf(activeCurve, places) ?? []].flat()
      : editor.selectedCurves.flatMap((curve) => wholeTarget(curve) ?? []);
  if (all.length === 0) return undefined;
  const free = all.filter(({ curve }) => editableCurve(editor, curve));
  const targets = free.length > 0 ? free : all;
  const tensions = targets.map(({ tension }) => tension);
  return {
    targets,
    editable: free.length > 0,
    min: targets.reduce((least, { scale }) => Math.min(least, scale.min), 0),
    value: onStep(mean(tensions)),
    mixed: common(tensions.map(onStep)) === undefined || targets.some(({ alpha }) => alpha === undefined),
    alpha: common(targets.map(({ alpha }) => alpha)),
  };
}

const readings = new WeakMap<EditorModel, { inputs: unknown[]; tension: Tension | undefined }>();

/** The selection's tension. It is the same object until the design or the selection changes. */
export function tensionOf(editor: EditorModel): Tension | undefined {
  const { selection, revision, readOnly } = editor.state;
  const places = chosenIntervals(editor);
  const inputs = [selection, editor.onlyShape ?? revision, readOnly, places];
  const known = readings.get(editor);
  if (known?.inputs.every((input, i) => input === inputs[i])) return known.tension;
  const tension = readTension(editor, places);
  readings.set(editor, { inputs, tension });
  return tension;
}

/** To three digits, unless that would overstep a bound. */
export function alphaAt(scale: TensionScale, length: number, tension: number): number {
  const alpha = Number((scale.toProduct(tension) / length).toPrecision(3));
  const [least, most] = [scale.toProduct(scale.min) / length, scale.toProduct(1) / length];
  return Math.min(most, Math.max(least, alpha));
}

function withAlphas(
  spec: AlphaSpec,
  { intervals }: Target,
  alphaFor: (interval: Interval) => number,
): AlphaSpec {
  if (spec.kind !== "ah-spline") return spec;
  const { alpha: present = 0, points, closed, degree } = spec;
  const count = points.length + (closed ? 0 : degree);
  const alpha = typeof present === "number" ? new Array<number>(count).fill(present) : [...present];
  for (const interval of intervals) if (interval.index < count) alpha[interval.index] = alphaFor(interval);
  return { ...spec, alpha };
}

function withAlpha(spec: AlphaSpec, target: Target, alpha: number): AlphaSpec {
  return target.whole ? { ...spec, alpha } : withAlphas(spec, target, () => alpha);
}

function writeAlpha(draft: Draft, target: Target, alpha: number): void {
  updateCurve(draft, target.curve, (spec) => withAlpha(spec as AlphaSpec, target, alpha));
}

export function setTension(draft: Draft, targets: readonly Target[], tension: number): void {
  for (const target of targets) writeAlpha(draft, target, alphaAt(target.scale, target.length, tension));
}

/** Refuses an alpha that any of the targets cannot take. */
export function checkAlpha(targets: readonly Gauge[], alpha: number): void {
  const longest = targets.reduce((most, { length }) => Math.max(most, length), 0);
  const most = formatNumber(LIMITS.alphaLength / longest);
  if (alpha < 0 && targets.some(({ scale }) => scale.min === 0)) {
    throw new EditError("A hyperbolic Bézier curve takes 0 or more");
  }
  if (alpha * longest <= -Math.PI) throw new EditError(`Enter more than ${formatNumber(-Math.PI / longest)}`);
  if (alpha > LIMITS.alphaLength / longest) throw new EditError(`Enter ${most} or less`);
}

export function setTypedAlpha(draft: Draft, targets: readonly Target[], alpha: number): void {
  checkAlpha(targets, alpha);
  for (const target of targets) writeAlpha(draft, target, alpha);
}

/** A step that would cross plain stops there. */
export function steppedAlpha(scale: TensionScale, length: number, alpha: number, change: number): number {
  const before = onStep(scale.toTension(alpha * length));
  const after = onStep(before + change);
  return alphaAt(scale, length, before * after < 0 ? 0 : after);
}

/** Moves each curve and interval from its own tension, so that the tauter stay tauter. */
export function stepTension(draft: Draft, targets: readonly Target[], change: number): void {
  for (const target of targets) {
    const { curve, spec, scale, length, alpha } = target;
    const stepped = (from: number, span: number): number => steppedAlpha(scale, span, from, change);
    if (alpha !== undefined) writeAlpha(draft, target, stepped(alpha, length));
    else {
      const each = withAlphas(spec, target, (one) => stepped(alphaOn(spec, one), one.to - one.from));
      setAlpha(draft, curve, each.alpha ?? 0);
    }
  }
}

export function tensionGhosts(editor: EditorModel): Ghost[] {
  return (tensionOf(editor)?.targets ?? []).slice(0, MOST_CURVES_WITH_GHOSTS).flatMap((target) => {
    const { spec, scale, length } = target;
    return [...new Set([scale.min, scale.min / 2, 0, 0.25, 0.5, 0.75, 1])].map((tension) => ({
      spec: withAlpha(spec, target, alphaAt(scale, length, tension)),
      side: Math.sign(tension),
    }));
  });
}
