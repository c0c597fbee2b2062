import type { ReactNode } from "react";
import { Loading } from "../ui/notice.tsx";

export function Opening({ trouble }: { trouble?: string }): ReactNode {
  return <Loading message={trouble ?? "Opening the project…"} />;
}
