import { createCurve } from "../curve/create.ts";
import type { Curve } from "../curve/curve.ts";
import { readNumber } from "../spec/fields.ts";
import type { Point } from "../spec/types.ts";
import { cubicRemainder, handleShare } from "./handle.ts";
import { type Placement, readNonZero, readPlacement, readPositive } from "./read.ts";
import { divideSweep } from "./turning.ts";

export interface HelixOptions extends Placement {
  radius: number;
  /** The rise along z in one turn. A negative one makes the helix left-handed. */
  pitch: number;
  /** Any number but 0, whole or not. A negative one runs backward. */
  turns: number;
}

export interface CycloidOptions extends Placement {
  /** Of the rolling circle. */
  radius: number;
  /** Turns of that circle, 1 by default. */
  turns?: number;
}

/** The cubic spline `(radius cos t, radius sin t, pitch·t/2π)` from `t = 0`, with three points to a turn. */
export function helix(options: HelixOptions): Curve {
  const radius = readPositive("radius", options.radius);
  const rise = readNumber("pitch", options.pitch) / (2 * Math.PI);
  const place = readPlacement(options);
  return rollingSpline(options.turns, ({ t, sine, versine }) =>
    place([radius * (1 - versine), radius * sine, rise * t]),
  );
}

/** The cubic spline `radius·(t - sin t, 1 - cos t)` from `t = 0`, with its first cusp at `center`. */
export function cycloid(options: CycloidOptions): Curve {
  const radius = readPositive("radius", options.radius);
  const place = readPlacement(options);
  return rollingSpline(options.turns ?? 1, ({ lag, versine }) => place([radius * lag, radius * versine]));
}

/** One control value of each of `t`, `sin t`, `1 - cos t` and `t - sin t`. */
interface Controls {
  t: number;
  sine: number;
  versine: number;
  lag: number;
}

function rollingSpline(turns: number, toPoint: (controls: Controls) => Point): Curve {
  const sweep = 2 * Math.PI * readNonZero("turns", turns);
  const { pieces, step } = divideSweep("turns", sweep);
  const alpha = -Math.abs(step);
  const handle = step * handleShare(alpha);
  const swell = step / Math.sin(step);
  const inner = Array.from({ length: pieces - 1 }, (_, i): Controls => {
    const t = (i + 1) * step;
    const sine = swell * Math.sin(t);
    return { t, sine, versine: 1 - swell * Math.cos(t), lag: t - sine };
  });
  const controls = [
    onTangent(0, 0),
    onTangent(0, handle),
    ...inner,
    onTangent(sweep, -handle),
    onTangent(sweep, 0),
  ];
  return createCurve({ kind: "ah-spline", degree: 3, alpha, points: controls.map(toPoint) });
}

function onTangent(t: number, reach: number): Controls {
  const [sine, versine] = [Math.sin(t), 2 * Math.sin(t / 2) ** 2];
  const lag = Math.abs(t) < 1 ? t ** 3 * cubicRemainder(-Math.abs(t)) : t - sine;
  return {
    t: t + reach,
    sine: sine + reach * Math.cos(t),
    versine: versine + reach * sine,
    lag: lag + reach * versine,
  };
}
