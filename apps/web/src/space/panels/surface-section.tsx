import type { ReactNode } from "react";

export function SurfaceSection(): ReactNode {
  return null;
}
