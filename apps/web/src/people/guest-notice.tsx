import type { ReactNode } from "react";

export function GuestNotice(): ReactNode {
  return null;
}
