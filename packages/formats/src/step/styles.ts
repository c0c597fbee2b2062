import { unitFactor } from "@tautline/document";
import type { Rgb } from "../cad/color.ts";
import type { CadShape, CadUnits } from "../cad/model.ts";
import { real } from "../cad/real.ts";
import { type Entities, list, type Reference, record, text } from "./entities.ts";

/** A curve's style must have a width, and that must be positive. */
const USUAL_WIDTH_MM = 0.25;

/** The colours and widths of curves, and the colours of bodies. Those that look alike share a style. */
export class Styles {
  readonly #entities: Entities;
  readonly #units: CadUnits;
  readonly #styles = new Map<string, Reference>();
  readonly #styled: Reference[] = [];

  constructor(entities: Entities, units: CadUnits) {
    this.#entities = entities;
    this.#units = units;
  }

  paint(curve: Reference, { color, lineWidth }: CadShape): void {
    if (!color && !lineWidth) return;
    const channels = (color ?? [0, 0, 0]).map((channel) => real(channel / 255));
    const width = real((lineWidth || USUAL_WIDTH_MM) * unitFactor("mm", this.#units));
    const key = `${channels} ${width}`;
    const style = this.#styles.get(key) ?? this.#addStyle(channels, width);
    this.#styles.set(key, style);
    this.#styled.push(this.#entities.add("STYLED_ITEM", text("color"), list([style]), curve));
  }

  fill(body: Reference, color: Rgb): void {
    const style = this.#styles.get(`${color}`) ?? this.#addFill(color);
    this.#styles.set(`${color}`, style);
    this.#styled.push(this.#entities.add("STYLED_ITEM", text("color"), list([style]), body));
  }

  /** Readers find styles through this entity alone. */
  finish(space: Reference): void {
    if (this.#styled.length === 0) return;
    const type = "MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION";
    this.#entities.add(type, text(""), list(this.#styled), space);
  }

  #addFill(rgb: Rgb): Reference {
    const entities = this.#entities;
    const color = entities.add("COLOUR_RGB", text(""), ...rgb.map((channel) => real(channel / 255)));
    const paint = entities.add("FILL_AREA_STYLE_COLOUR", text(""), color);
    const fill = entities.add(
      "SURFACE_STYLE_FILL_AREA",
      entities.add("FILL_AREA_STYLE", text(""), list([paint])),
    );
    const side = entities.add("SURFACE_SIDE_STYLE", text(""), list([fill]));
    return entities.add(
      "PRESENTATION_STYLE_ASSIGNMENT",
      list([entities.add("SURFACE_STYLE_USAGE", ".BOTH.", side)]),
    );
  }

  #addStyle(channels: string[], width: string): Reference {
    const entities = this.#entities;
    const font = entities.add("DRAUGHTING_PRE_DEFINED_CURVE_FONT", text("continuous"));
    const color = entities.add("COLOUR_RGB", text(""), ...channels);
    const style = entities.add(
      "CURVE_STYLE",
      text(""),
      font,
      record("POSITIVE_LENGTH_MEASURE", width),
      color,
    );
    return entities.add("PRESENTATION_STYLE_ASSIGNMENT", list([style]));
  }
}
