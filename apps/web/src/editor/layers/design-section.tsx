import type { ReactNode } from "react";

export function DesignSection(): ReactNode {
  return null;
}
