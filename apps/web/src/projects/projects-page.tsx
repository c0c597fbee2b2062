"use client";

import { FileInput, Plus } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import useSWR from "swr";
import { request } from "../api/request.ts";
import { chooseFiles } from "../files/import/import-files.ts";
import { Importer } from "../files/import/importer.tsx";
import { AccountMenu } from "../people/account-menu.tsx";
import { GuestNotice } from "../people/guest-notice.tsx";
import { useMe } from "../people/user.ts";
import { Button } from "../ui/button.tsx";
import { Logo } from "../ui/logo.tsx";
import { useAction } from "../ui/use-action.ts";
import { DeviceCopies } from "./device-copies.tsx";
import { ALWAYS_FRESH, type Page, useListing, useView } from "./listing.ts";
import { NewFromExample } from "./new-from-example.tsx";
import { newFromFiles } from "./new-from-files.ts";
import { offerUndo, startProject, takeBinned } from "./project-actions.ts";
import { ProjectGrid } from "./project-grid.tsx";
import styles from "./projects-page.module.css";
import { ViewControls } from "./view-controls.tsx";

async function hasNoProjects(): Promise<boolean> {
  for (const filter of ["all", "bin"]) {
    if ((await request<Page>("GET", `/projects?filter=${filter}&limit=1`)).projects.length > 0) return false;
  }
  return true;
}

export function ProjectsPage({ illustration }: { illustration: ReactNode }): ReactNode {
  const [view, changeView] = useView();
  const listing = useListing(view);
  const { data: isNew, mutate: recheck } = useSWR("projects/none", hasNoProjects, ALWAYS_FRESH);
  const hasNews = listing.error !== undefined || Boolean(listing.projects?.length);
  const refresh = (): Promise<unknown> => Promise.all([listing.refresh(), recheck()]);

  useEffect(() => {
    // Not before the list is there: the toasts mount after this page, and miss what comes earlier.
    const binned = listing.projects && takeBinned();
    if (binned) offerUndo(binned, refresh);
  });

  return (
    <div className={styles.page}>
      <title>Projects – Tautline</title>
      <header className={styles.header}>
        <span className={styles.brand}>
          <Logo /> Tautline
        </span>
        <AccountMenu />
      </header>

      <DeviceCopies all={listing.error !== undefined} />

      <Importer invitation="Drop to make a new project" onFiles={newFromFiles} />

      {isNew && !hasNews && <Welcome illustration={illustration} />}

      {view && (isNew === false || hasNews) && (
        <main className={styles.projects}>
          <div className={styles.heading}>
            <h1>Projects</h1>
            <NewButtons size="medium" />
          </div>
          <GuestNotice />
          <ViewControls view={view} onChange={changeView} />
          <ProjectGrid
            listing={listing}
            onChanged={refresh}
            onClearSearch={() => changeView({ search: "" })}
          />
        </main>
      )}
    </div>
  );
}

function Welcome({ illustration }: { illustration: ReactNode }): ReactNode {
  const { me } = useMe();
  return (
    <main className={styles.welcome}>
      <div className={styles.illustration}>{illustration}</div>
      <h1>Shape curves together</h1>
      <p>
        Draw a curve, then pull it taut or let it slack while its points stay put. Send a link, and your team
        edits with you, live.
      </p>
      <NewButtons size="large" />
      <small>{me?.offers.guests && me.user?.isGuest !== false ? "No sign-up needed" : "\u00a0"}</small>
    </main>
  );
}

function NewButtons({ size }: { size: "medium" | "large" }): ReactNode {
  const action = useAction();
  return (
    <div className={styles.actions}>
      <Button
        variant="primary"
        size={size}
        disabled={action.pending}
        onClick={() => action.run(() => startProject("Untitled"))}
      >
        <Plus /> New project
      </Button>
      <NewFromExample size={size} />
      <Button size={size} onClick={() => chooseFiles(newFromFiles)}>
        <FileInput /> Import a file
      </Button>
    </div>
  );
}
