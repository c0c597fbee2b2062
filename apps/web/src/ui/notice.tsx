import type { ReactNode } from "react";
import { Button } from "./button.tsx";
import { Logo } from "./logo.tsx";
import styles from "./notice.module.css";

interface NoticeProps {
  title: string;
  message: string;
  /** Buttons to offer before the way home. */
  children?: ReactNode;
}

/** A whole page that says why there is nothing else to show. */
export function Notice({ title, message, children }: NoticeProps): ReactNode {
  return (
    <main className={styles.page}>
      <title>{`${title} – Tautline`}</title>
      <Logo size={40} />
      <div role="alert">
        <h1 className={styles.title}>{title}</h1>
        <p className={styles.message}>{message}</p>
      </div>
      <div className={styles.actions}>
        {children}
        <Button asChild variant={children ? "secondary" : "primary"}>
          <a href="/">Go to your projects</a>
        </Button>
      </div>
    </main>
  );
}

/** A whole page for a wait. It stays blank at first, so that a short wait does not flash. */
export function Loading({ message }: { message: string }): ReactNode {
  return (
    <main className={`${styles.page} ${styles.loading}`}>
      <title>Tautline</title>
      <Logo size={40} />
      <p role="status" className={styles.message}>
        {message}
      </p>
    </main>
  );
}
