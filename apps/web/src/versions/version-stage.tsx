import type { ReactNode } from "react";

export function VersionStage(): ReactNode {
  return null;
}
