"use client";

import dynamic from "next/dynamic";
import { Opening } from "./states.tsx";

/** Browser only: the server holds Yjs for its rooms, and a second copy in one process breaks it. */
export const ProjectPage = dynamic(
  () => import("../viewing/link-or-project.tsx").then((module) => module.LinkOrProject),
  {
    ssr: false,
    loading: () => <Opening />,
  },
);
