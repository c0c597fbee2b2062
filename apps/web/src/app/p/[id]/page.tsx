import type { ReactNode } from "react";
import { ProjectPage } from "../../../workspace/project-page.tsx";

export default async function Page({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <ProjectPage address={{ projectId: (await params).id }} />;
}
