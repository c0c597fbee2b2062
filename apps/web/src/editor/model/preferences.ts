import * as z from "zod";

const KEY = "tautline:preferences";

const flag = (initially: boolean): z.ZodCatch<z.ZodBoolean> => z.boolean().catch(initially);

/** One person's way of working, the same in every project. A stored value that makes no sense is dropped. */
const preferencesSchema = z.object({
  grid: flag(true),
  rulers: flag(true),

  snapToGrid: flag(false),
  snapToPoints: flag(true),

  ghosts: flag(true),

  controlPolygon: flag(true),
  convexHull: flag(false),
  knots: flag(false),
  curvatureComb: flag(false),
  combScale: z.number().positive().catch(1),
  inflections: flag(false),
  paths: flag(false),
  construction: flag(false),
  basisPlot: flag(false),

  layersPanel: flag(true),
  panels: flag(true),
});

export type Preferences = z.infer<typeof preferencesSchema>;
export type Toggle = {
  [Name in keyof Preferences]: Preferences[Name] extends boolean ? Name : never;
}[keyof Preferences];

export function loadPreferences(): Preferences {
  try {
    return preferencesSchema.parse(JSON.parse(localStorage.getItem(KEY) ?? "{}"));
  } catch {
    return preferencesSchema.parse({});
  }
}

export function savePreferences(preferences: Preferences): void {
  try {
    localStorage.setItem(KEY, JSON.stringify(preferences));
  } catch {
    // Without storage, they last as long as the tab.
  }
}
