"use client";

import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import useSWR from "swr";
import { createProject, getUser, listProjects } from "../api/client.ts";
import { Avatar } from "../ui/avatar.tsx";
import { Button } from "../ui/button.tsx";
import { Logo } from "../ui/logo.tsx";
import { useAction } from "../ui/use-action.ts";
import { DeviceCopies } from "./device-copies.tsx";
import { enterProject } from "./enter-project.ts";
import { NewFromExample } from "./new-from-example.tsx";
import { ProjectRow } from "./project-row.tsx";
import styles from "./projects-page.module.css";

// Coming back from the editor may revive this page from the browser's cache, a moment after it left.
const ALWAYS_FRESH = { focusThrottleInterval: 0, dedupingInterval: 0 };

export function ProjectsPage({ illustration }: { illustration: ReactNode }): ReactNode {
  const { data: user } = useSWR("user", getUser, ALWAYS_FRESH);
  const { data: projects, error, mutate } = useSWR("projects", listProjects, ALWAYS_FRESH);

  return (
    <div className={styles.page}>
      <title>Projects – Tautline</title>
      <header className={styles.header}>
        <span className={styles.brand}>
          <Logo /> Tautline
        </span>
        {user && (
          <span className={styles.user}>
            {user.name} <Avatar name={user.name} color={user.color} aria-hidden />
          </span>
        )}
      </header>

      <DeviceCopies all={!projects && error !== undefined} />

      {!projects && error && (
        <main className={styles.welcome}>
          <h1>Your projects could not be loaded</h1>
          <p role="alert">{error.message}</p>
          <Button onClick={() => mutate()}>Try again</Button>
        </main>
      )}

      {projects?.length === 0 && (
        <main className={styles.welcome}>
          <div className={styles.illustration}>{illustration}</div>
          <h1>Shape curves together</h1>
          <p>
            Draw a curve, then pull it taut or let it slack while its points stay put. Send a link, and your
            team edits with you, live.
          </p>
          <div className={styles.actions}>
            <NewProjectButton size="large" />
            <NewFromExample size="large" />
          </div>
          <small>No sign-up needed</small>
        </main>
      )}

      {projects && projects.length > 0 && (
        <main className={styles.projects}>
          <div className={styles.heading}>
            <h1>Projects</h1>
            <div className={styles.actions}>
              <NewFromExample size="medium" />
              <NewProjectButton size="medium" />
            </div>
          </div>
          <ul className={styles.list} aria-label="Projects">
            {projects.map((project) => (
              <ProjectRow key={project.id} project={project} onChanged={() => mutate()} />
            ))}
          </ul>
          {user?.isGuest && (
            <small>You are a guest, so these projects are tied to this browser and its cookies.</small>
          )}
        </main>
      )}
    </div>
  );
}

function NewProjectButton({ size }: { size: "medium" | "large" }): ReactNode {
  const action = useAction();

  async function create(): Promise<void> {
    const { id } = await createProject("Untitled");
    await enterProject(id);
  }

  return (
    <Button variant="primary" size={size} disabled={action.pending} onClick={() => action.run(create)}>
      <Plus /> New project
    </Button>
  );
}
