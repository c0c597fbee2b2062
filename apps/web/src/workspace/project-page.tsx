"use client";

import dynamic from "next/dynamic";
import { Opening } from "./states.tsx";

/** Browser only: the server holds Yjs for its rooms, and a second copy in one process breaks it. */
export const ProjectPage = dynamic(() => import("./open-project.tsx").then((module) => module.OpenProject), {
  ssr: false,
  loading: () => <Opening />,
});
