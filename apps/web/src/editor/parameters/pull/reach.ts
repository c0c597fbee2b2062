import type { Curve, CurveSpec } from "@tautline/geometry";
import { type Interval, intervalsOf, placeOf, placesAround } from "../intervals.ts";
import type { Grip } from "./solve.ts";
import { type SweepJob, type Swept, sweeper } from "./sweeper.ts";

/** Of a longer spline, only the intervals nearest the pointer are shaded. */
const MOST_INTERVALS = 80;
const MOST_KEPT = 24;

interface Region {
  readonly id: number;
  readonly swept: Map<number, Swept>;
}

/** By polygon, the most recently used last. */
const regions = new Map<string, Region>();
const polygonKeys = new WeakMap<CurveSpec, string>();
let lastId = 0;
let current: { job: SweepJob; region: Region; name: string; changed: () => void } | undefined;
let start: ((job: SweepJob) => void) | undefined;

function receive(swept: Swept): void {
  if (swept.id !== current?.region.id) return;
  current.region.swept.set(swept.place, swept);
  current.changed();
}

/** Sweeps in a worker; or between frames, if there is none to be had, as when offline. */
function startSweeper(): (job: SweepJob) => void {
  if (typeof Worker === "undefined") return sweeper(receive);
  const worker = new Worker(new URL("./sweeper-worker.ts", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }: MessageEvent<Swept>) => receive(data);
  worker.onerror = () => {
    worker.terminate();
    start = sweeper(receive);
    if (current) start(current.job);
  };
  return (job) => worker.postMessage(job);
}

/** Leaves out what a pull changes, which has no bearing on how far it can go. */
function polygonKey(spec: CurveSpec): string {
  const key =
    polygonKeys.get(spec) ??
    JSON.stringify(
      "matrix" in spec
        ? { ...spec, matrix: spec.matrix.length }
        : { ...spec, alpha: Array.isArray(spec.alpha) ? spec.alpha : undefined },
    );
  polygonKeys.set(spec, key);
  return key;
}

function regionOf(spec: CurveSpec, grip: Grip, place: number): Region {
  // Outside a local stretch the alpha stays, and so it does count.
  const stretch = grip.scope === "local" && "alpha" in spec && !Array.isArray(spec.alpha) ? spec.alpha : 0;
  const key = grip.scope === "local" ? `${place} ${stretch} ${polygonKey(spec)}` : polygonKey(spec);
  const region = regions.get(key) ?? { id: ++lastId, swept: new Map() };
  regions.delete(key);
  regions.set(key, region);
  if (regions.size > MOST_KEPT) regions.delete(regions.keys().next().value as string);
  return region;
}

/**
 * Starts to find where a curve held at `u` can be pulled to. Returns a function that gives what is known
 * so far; `changed` is called whenever that is more.
 */
export function reachOf({ spec }: Curve, u: number, grip: Grip, changed: () => void): () => Swept[] {
  const all = intervalsOf(spec);
  const centre = placeOf(spec, u);
  const region = regionOf(spec, grip, centre);
  const stretch = grip.scope === "local" && "degree" in spec ? 2 * spec.degree - 1 : MOST_INTERVALS;
  const places = placesAround(spec, centre, stretch);
  const intervals = places
    .filter((place) => !region.swept.has(place))
    .map((place) => ({ ...(all[place] as Interval), place }));
  const name = `${region.id} ${all.length > MOST_INTERVALS ? centre : ""}`;
  if (current?.name === name) current.changed = changed;
  else if (intervals.length > 0) {
    current = {
      job: { id: region.id, spec, grip, intervals, intervalCount: all.length },
      region,
      name,
      changed,
    };
    start ??= startSweeper();
    start(current.job);
  }
  return () => places.flatMap((place) => region.swept.get(place) ?? []);
}
