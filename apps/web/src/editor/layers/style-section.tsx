import type { ReactNode } from "react";

export function StyleSection(): ReactNode {
  return null;
}
