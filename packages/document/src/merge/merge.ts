import { restackedIds } from "../compare/align.ts";
import { shapeIdsOf } from "../compare/compare.ts";
import { conversionBetween, convertShape, describeUnits } from "../compare/conversion.ts";
import { counted } from "../compare/wording.ts";
import type { Design, Shape } from "../design.ts";
import { mergeOrder } from "./order.ts";
import { describeSide, mergeShape } from "./shape.ts";
import { type Aspect, each, leadingSide, type Settle, type Side } from "./sides.ts";

export interface Conflict {
  /** The key of its choice. */
  id: string;
  /** "" for the units and the order. */
  shapeId: string;
  name: string;
  aspect: Aspect;
  /** What each side did. */
  ours: string;
  theirs: string;
}

export type Choices = Readonly<Record<string, Side>>;

export interface Merge {
  design: Design;
  /** All of them, chosen or not. */
  conflicts: Conflict[];
}

function describeOrder(base: Design, side: Design): string {
  const moved = restackedIds(shapeIdsOf(base), shapeIdsOf(side));
  const names = side.shapes.filter(({ id }) => moved.has(id)).map(({ name }) => `“${name}”`);
  if (names.length === 0) return "put shapes elsewhere in the stack";
  return `restacked ${names.length > 3 ? counted(names.length, "shape") : names.join(", ")}`;
}

/**
 * A three-way merge of two designs that both come from `base`: by shape, then by property, curve,
 * control point and shape parameter. A conflict without a choice goes to ours.
 */
export function mergeDesigns(base: Design, ours: Design, theirs: Design, choices: Choices = {}): Merge {
  const designs = { base, ours, theirs };
  const conflicts = new Map<string, Conflict>();
  const settler =
    (shapeId: string, name: string, describe: (side: Side, aspect: Aspect) => string): Settle =>
    (aspect) => {
      const id = shapeId === "" ? aspect : `${aspect}:${shapeId}`;
      if (!conflicts.has(id)) {
        conflicts.set(id, {
          id,
          shapeId,
          name,
          aspect,
          ours: describe("ours", aspect),
          theirs: describe("theirs", aspect),
        });
      }
      return choices[id] ?? "ours";
    };

  const scales = each(designs, (design) => ({
    units: design.units,
    factor: conversionBetween(base, design),
  }));
  const settleUnits = settler("", "Units", (side) => describeUnits(base, designs[side], scales[side].factor));
  const { units, factor } = scales[leadingSide(scales) ?? settleUnits("units")];
  const converted = (list: Side | "base"): Map<string, Shape> =>
    new Map(
      designs[list].shapes.map((shape) => [shape.id, convertShape(shape, factor / scales[list].factor)]),
    );
  const byId = { base: converted("base"), ours: converted("ours"), theirs: converted("theirs") };

  const settleOrder = settler("", "Order of shapes", (side) => describeOrder(base, designs[side]));
  const shapes = mergeOrder(each(designs, shapeIdsOf), settleOrder).flatMap((id) => {
    const three = each(byId, (shapesOfSide) => shapesOfSide.get(id));
    const { name } = (three.ours ?? three.theirs) as Shape;
    const settle = settler(id, name, (side, aspect) => describeSide(three.base, three[side], aspect, units));
    return mergeShape(three, settle) ?? [];
  });
  return { design: { ...ours, units, shapes }, conflicts: [...conflicts.values()] };
}
