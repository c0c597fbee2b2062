import { FormatError } from "../format-error.ts";
import { FILE_LIMITS } from "../limits.ts";
import { type Affine, compose, scaling, times, translation } from "./affine.ts";
import { type Look, lookOf } from "./appearance.ts";
import { type Block, type Drawing, tooMany } from "./drawing.ts";
import type { Broken, Drawn, Entity, Insert, Skipped } from "./entities/entity.ts";
import { quote } from "./file/record.ts";

interface Size {
  entities: number;
  points: number;
  depth: number;
}

/** One copy of a block that the model itself inserts, with all that is nested in it. */
export interface Copy {
  readonly number: number;
  readonly block: string;
}

export interface Visitor {
  draw(entity: Drawn, map: Affine, look: Look, copy: Copy | undefined): void;
  skip(entity: Skipped | Broken): void;
  /** The share of the entities that is done. */
  progress(share: number): void;
}

/** Visits every entity of the model where it is drawn. A drawing that would grow too large is refused first. */
export function expand(drawing: Drawing, toDesign: Affine, visitor: Visitor): void {
  const total = measure(drawing).entities;
  let [done, copies] = [0, 0];

  const visit = (block: Block, map: Affine, around?: Look, copy?: Copy): void => {
    for (const entity of block.entities) {
      if (entity.is === "insert") {
        insert(entity, map, lookOf(entity.pen, drawing.layers, around), copy);
        continue;
      }
      if (entity.is === "drawn") visitor.draw(entity, map, lookOf(entity.pen, drawing.layers, around), copy);
      else visitor.skip(entity);
      visitor.progress(++done / total);
    }
  };
  const insert = (entity: Insert, map: Affine, look: Look, copy?: Copy): void => {
    const block = blockOf(entity, drawing) as Block;
    const { columns, rows, scale } = entity;
    const axes = compose(map, entity.axes);
    const fromBase = translation(times(block.base, -1));
    for (let row = 0; row < rows.count; row++) {
      for (let column = 0; column < columns.count; column++) {
        const cell = scaling(...scale, [column * columns.spacing, row * rows.spacing, 0]);
        done++;
        visit(
          block,
          compose(axes, compose(cell, fromBase)),
          look,
          copy ?? { number: copies++, block: entity.block },
        );
      }
    }
  };
  visit(drawing.model, toDesign);
}

function blockOf(insert: Insert, { blocks }: Drawing): Block | undefined {
  return blocks.get(insert.block.toUpperCase());
}

/** Counts without expanding. It also replaces each INSERT that cannot be followed, which leaves no cycle. */
function measure(drawing: Drawing): Size {
  const sizes = new Map<Block, Size>();
  const open = new Set<Block>();

  const followable = (insert: Insert): Entity => {
    const block = blockOf(insert, drawing);
    if (block?.isExternal && block.entities.length === 0) {
      return { is: "skipped", one: "reference to another file", many: "references to other files" };
    }
    if (block && !open.has(block)) return insert;
    const cause = `block ${quote(insert.block)} ${block ? "contains itself" : "is not in the file"}`;
    return { is: "broken", type: "INSERT", position: insert.position, cause };
  };
  const sizeOf = (block: Block): Size => {
    const known = sizes.get(block);
    if (open.size + (known?.depth ?? 0) > FILE_LIMITS.nesting) {
      throw new FormatError(
        `Blocks are nested more than the limit of ${FILE_LIMITS.nesting} deep. Explode them and save the drawing again.`,
      );
    }
    if (known) return known;
    open.add(block);
    const size = { entities: 0, points: 0, depth: 0 };
    for (const [at, given] of block.entities.entries()) {
      const entity = given.is === "insert" ? followable(given) : given;
      block.entities[at] = entity;
      if (entity.is === "insert") {
        const inner = sizeOf(blockOf(entity, drawing) as Block);
        const copies = entity.rows.count * entity.columns.count;
        size.entities += copies * (1 + inner.entities);
        size.points += copies * inner.points;
        size.depth = Math.max(size.depth, 1 + inner.depth);
      } else {
        size.entities++;
        if (entity.is === "drawn") for (const { points } of entity.curves) size.points += points.length;
      }
      const { elements, points } = FILE_LIMITS;
      if (size.entities > elements) throw tooMany("entities, counting each copy of a block", elements);
      if (size.points > points) throw tooMany("control points, counting each copy of a block", points);
    }
    open.delete(block);
    sizes.set(block, size);
    return size;
  };
  return sizeOf(drawing.model);
}
