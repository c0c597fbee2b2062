import { randomInt } from "node:crypto";

// biome-ignore format: a list of words reads better in rows
const BIRDS = [
  "Avocet", "Crane", "Curlew", "Dove", "Egret", "Falcon", "Finch", "Gannet", "Heron", "Ibis",
  "Jay", "Kestrel", "Kite", "Lark", "Linnet", "Magpie", "Merlin", "Oriole", "Osprey", "Owl",
  "Pelican", "Petrel", "Plover", "Puffin", "Raven", "Robin", "Starling", "Swift", "Tern", "Wren",
];

/** Each has a contrast of at least 4.5 with the white text of a cursor's label. */
// biome-ignore format: as above
export const COLORS = [
  "#c92a2a", "#c2410c", "#a16207", "#4d7c0f", "#15803d", "#0f766e",
  "#0e7490", "#1d4ed8", "#6d28d9", "#a21caf", "#be185d", "#475569",
];

function pick(choices: string[]): string {
  return choices[randomInt(choices.length)] as string;
}

export function randomGuestName(): string {
  return `Guest ${pick(BIRDS)}`;
}

export function randomColor(): string {
  return pick(COLORS);
}

export function isGuestName(name: string): boolean {
  return BIRDS.some((bird) => name === `Guest ${bird}`);
}
