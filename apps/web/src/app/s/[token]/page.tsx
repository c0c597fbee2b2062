import type { ReactNode } from "react";
import { ProjectPage } from "../../../workspace/project-page.tsx";

export default async function Page({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  return <ProjectPage address={{ token: (await params).token }} />;
}
