import type { ReactNode } from "react";

export function TransformSection(): ReactNode {
  return null;
}
