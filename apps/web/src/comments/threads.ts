import type { Units } from "@tautline/document";
import type { Point } from "@tautline/geometry";
import type { Vec } from "../editor/model/box.ts";

export const COMMENT_LENGTH = 5_000;

export interface Pin {
  /** Where it stands if it has no shape, or the shape has gone. */
  readonly place: Point;
  readonly units: Units;
  /** The curve is counted, since its id changes with every knot that is inserted. On a surface, `across` is the share of v. */
  readonly shape?: { id: string; curve: number; share: number; across?: number; offset?: Vec };
}

export interface Authorship {
  readonly author: { name: string; color: string } | null;
  readonly mine: boolean;
  readonly createdAt: string;
}

export interface ThreadSummary extends Authorship {
  readonly id: string;
  readonly pin: Pin;
  readonly excerpt: string;
  readonly replies: number;
  readonly revision: string;
  readonly resolved: { at: string; by: string | null } | null;
}

export interface Comment extends Authorship {
  readonly id: string;
  readonly text: string;
  readonly editedAt: string | null;
}

export interface Thread extends ThreadSummary {
  readonly comments: readonly Comment[];
}

export function authorOf({ author }: Authorship): { name: string; color: string } {
  return author ?? { name: "Somebody", color: "#475569" };
}

export function countReplies(replies: number): string {
  return replies === 1 ? "1 reply" : `${replies} replies`;
}
