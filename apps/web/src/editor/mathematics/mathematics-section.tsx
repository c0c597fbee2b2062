import type { ReactNode } from "react";

export function MathematicsSection(): ReactNode {
  return null;
}
