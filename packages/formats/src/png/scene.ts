import type { Figure } from "../drawing/drawing.ts";
import type { Page } from "../drawing/page.ts";
import type { Paint } from "../drawing/paint.ts";

/** What a rasteriser paints. The page is in pixels. */
export interface Scene {
  readonly figures: readonly Figure[];
  readonly page: Page;
  readonly background: Paint | undefined;
}
