import type { ReactNode } from "react";
import { Notice } from "../ui/notice.tsx";

export default function NotFound(): ReactNode {
  return (
    <Notice title="Page not found" message="There is nothing at this address. Check that it is complete." />
  );
}
