import type { ReactNode } from "react";

export function CommentsButton(): ReactNode {
  return null;
}
