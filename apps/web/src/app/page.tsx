import type { ReactNode } from "react";
import { CurveFamily } from "../projects/curve-family.tsx";
import { ProjectsPage } from "../projects/projects-page.tsx";

export default function Page(): ReactNode {
  return <ProjectsPage illustration={<CurveFamily />} />;
}
