import type { ReactNode } from "react";
import { Button } from "../ui/button.tsx";
import { Logo } from "../ui/logo.tsx";
import { Loading, Notice } from "../ui/notice.tsx";
import styles from "./people.module.css";
import { type Me, useMe } from "./user.ts";

/** Draws its page once it is known who is there, and so only in the browser. */
export function WithMe({ page: Page }: { page: (me: Me) => ReactNode }): ReactNode {
  const { me, failed, refresh } = useMe();
  if (me) return <Page {...me} />;
  if (!failed) return <Loading message="Loading…" />;
  return (
    <Notice title="This page could not be opened" message={failed.message}>
      <Button variant="primary" onClick={refresh}>
        Try again
      </Button>
    </Notice>
  );
}

export function EntryFrame({
  title,
  lead,
  children,
}: {
  title: string;
  lead?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <main className={styles.entry}>
      <title>{`${title} – Tautline`}</title>
      <a href="/" aria-label="Tautline">
        <Logo size={40} />
      </a>
      <h1>{title}</h1>
      {lead && (
        <p role="status" className={styles.muted}>
          {lead}
        </p>
      )}
      {children}
    </main>
  );
}
