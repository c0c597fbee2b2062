import type { Design, Shape } from "@tautline/document";

export function cable(id: string, sag = 1): Shape {
  const points: [number, number][] = [
    [0, 0],
    [1, -sag],
    [2, 0],
  ];
  return { id, name: id, style: {}, curves: [{ kind: "ah-bezier", points, alpha: 2 }] };
}

export function designOf(...shapes: Shape[]): Design {
  return { format: "tautline", version: 1, units: "mm", shapes };
}
