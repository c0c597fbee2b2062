import type { ReactNode } from "react";

export function CommentsPanel(): ReactNode {
  return null;
}
