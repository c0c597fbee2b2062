import { z } from "zod";
import { StoreError } from "../errors.ts";
import type { ListedProject } from "./listing.ts";

export interface Listing {
  search: string;
  sort: "changed" | "created" | "name";
  limit: number;
  /** The `next` of the page before. */
  after?: string;
}

export interface Page {
  projects: ListedProject[];
  next?: string;
}

/** A place in an order. Unlike an offset, it stays put while projects come and go. */
const placeSchema = z.tuple([z.union([z.string(), z.number()]), z.string()]);
type Place = z.infer<typeof placeSchema>;

const KEYS: Record<Listing["sort"], (project: ListedProject) => Place[0]> = {
  changed: ({ deletedAt, updatedAt }) => -(deletedAt ?? updatedAt),
  created: ({ createdAt }) => -createdAt,
  name: ({ name }) => name,
};

const ALPHABET = new Intl.Collator("en", { numeric: true });

function compare([key, id]: Place, [otherKey, otherId]: Place): number {
  const order = typeof key === "number" ? key - Number(otherKey) : ALPHABET.compare(key, String(otherKey));
  return order || Number(id > otherId) - Number(id < otherId);
}

/** Without case or accents. Upper case comes last, because it alone makes ß and ss, or ς and σ, the same. */
function fold(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .toUpperCase()
    .replace(/[\u0300-\u036f]/g, "");
}

function readPlace(after: string, sort: Listing["sort"]): Place {
  try {
    const [itsSort, ...place] = JSON.parse(Buffer.from(after, "base64url").toString());
    if (itsSort === sort) return placeSchema.parse(place);
  } catch {
    // Refused below.
  }
  throw new StoreError("invalid_input", "after: must be the `next` of a page with the same sort.");
}

/** Done here, because what PostgreSQL knows of case and alphabets depends on its locale: in C, only ASCII. */
export function pageOf(projects: ListedProject[], { search, sort, limit, after }: Listing): Page {
  const words = fold(search).match(/\S+/g) ?? [];
  const start = after === undefined ? undefined : readPlace(after, sort);
  const placeOf = (project: ListedProject): Place => [KEYS[sort](project), project.id];
  const rest = projects
    .filter(({ name }) => words.every((word) => fold(name).includes(word)))
    .map((project) => ({ project, place: placeOf(project) }))
    .filter(({ place }) => !start || compare(place, start) > 0)
    .sort((a, b) => compare(a.place, b.place));
  const last = rest.length > limit ? rest[limit - 1] : undefined;
  return {
    projects: rest.slice(0, limit).map(({ project }) => project),
    next: last && Buffer.from(JSON.stringify([sort, ...last.place])).toString("base64url"),
  };
}
