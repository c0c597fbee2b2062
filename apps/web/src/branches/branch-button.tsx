import type { ReactNode } from "react";

export function BranchButton(): ReactNode {
  return null;
}
