import { SYNC_LIMITS, type Write, writeSchema } from "@tautline/document";
import * as z from "zod";
import { SHADINGS } from "../../space/view-state.ts";

/** Each list's share of what the server lets one person's presence hold. The rest is for the small fields. */
export const BUDGETS = {
  selection: SYNC_LIMITS.presenceBytes / 8,
  points: SYNC_LIMITS.presenceBytes / 8,
  net: SYNC_LIMITS.presenceBytes / 16,
  draft: (SYNC_LIMITS.presenceBytes * 5) / 8,
} as const;

const coordinate = z.number().min(-1e15).max(1e15);
const pointInSpace = z.tuple([coordinate, coordinate, coordinate]);
const size = z.number().min(1).max(1e5);
const box = z
  .object({ minX: coordinate, minY: coordinate, maxX: coordinate, maxY: coordinate })
  .optional()
  .catch(undefined);

/** Another client wrote it, so a field that makes no sense is dropped. */
export const presenceSchema = z.object({
  user: z.object({ name: z.string().max(200), color: z.string().regex(/^#[\da-f]{6}$/i) }),
  /** The same in all the tabs of one browser. */
  browser: z.string().max(40).optional().catch(undefined),
  cursor: z
    .union([z.tuple([coordinate, coordinate]), pointInSpace])
    .optional()
    .catch(undefined),
  view: z
    .object({ x: coordinate, y: coordinate, zoom: z.number().positive(), width: size, height: size })
    .optional()
    .catch(undefined),
  /** Only while they are in the 3D view. */
  space: z
    .object({
      target: pointInSpace,
      yaw: z.number(),
      pitch: z
        .number()
        .min(-Math.PI / 2)
        .max(Math.PI / 2),
      zoom: z.number().positive(),
      perspective: z.boolean(),
      shading: z.enum(SHADINGS),
    })
    .optional()
    .catch(undefined),
  /** A Yjs client id. */
  following: z.number().optional().catch(undefined),
  selection: z.array(z.string()).max(2000).catch([]),
  points: z
    .array(z.object({ shapeId: z.string(), curveId: z.string(), pointId: z.string() }))
    .max(500)
    .catch([]),
  /** The control points that they have selected in the 3D view. */
  net: z
    .object({ shapeId: z.string(), netId: z.string(), indices: z.array(z.int().nonnegative()).max(1000) })
    .optional()
    .catch(undefined),
  marquee: box,
  draft: z.array(writeSchema).catch([]),
  /** Where the whole gesture is, if `draft` has room for only part of it. */
  extent: box,
});

export type Presence = z.infer<typeof presenceSchema>;

const encoder = new TextEncoder();

/** The first items, as many as fit in `bytes` of JSON. */
export function fitting<Item>(items: readonly Item[], bytes: number): Item[] {
  let left = bytes;
  const end = items.findIndex((item) => {
    left -= encoder.encode(JSON.stringify(item)).length + 1;
    return left < 0;
  });
  return items.slice(0, end < 0 ? undefined : end);
}

/** The writes of as many shapes as fit. Half of a shape's writes could show geometry that nobody made. */
export function fittingDraft(writes: readonly Write[]): Write[] {
  const kept = fitting(writes, BUDGETS.draft);
  const cut = writes[kept.length]?.path[1];
  return kept.filter(({ path }) => path[1] !== cut);
}

const BROWSER_KEY = "tautline:browser";

/** Tells one person's tabs from two guests who happen to have the same name. It grants nothing. */
export function browserId(fresh: string): string {
  try {
    const id = localStorage.getItem(BROWSER_KEY)?.slice(0, 40) ?? fresh;
    localStorage.setItem(BROWSER_KEY, id);
    return id;
  } catch {
    return fresh;
  }
}
