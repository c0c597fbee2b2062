import type { ReactNode } from "react";

export function CurveSection(): ReactNode {
  return null;
}
