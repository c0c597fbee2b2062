import type { ReactNode } from "react";

export function CommentPins(): ReactNode {
  return null;
}
