import type { ReactNode } from "react";
import { ProjectPage } from "../../../workspace/project-page.tsx";

export default function Page(): ReactNode {
  return <ProjectPage />;
}
