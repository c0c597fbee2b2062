import type { ReactNode } from "react";
import { Logo } from "../ui/logo.tsx";
import styles from "./pages.module.css";

/** Fills a frame of any size. Without a title, it stands for a wait. */
export function EmbedMessage({ title, message }: { title?: string; message?: string }): ReactNode {
  return (
    <main className={styles.message} aria-busy={!title}>
      <title>Tautline</title>
      <Logo size={28} />
      {title && (
        <div role="alert">
          <h1>{title}</h1>
          <p>{message}</p>
        </div>
      )}
    </main>
  );
}
