import type { ReactNode } from "react";

export function ToolSection(): ReactNode {
  return null;
}
