"use client";

import type { ReactNode } from "react";
import { Button } from "../ui/button.tsx";
import styles from "./people.module.css";
import { pageReturningHere } from "./return-path.ts";
import { useMe } from "./user.ts";

export function GuestNotice(): ReactNode {
  const { me } = useMe();
  if (!me?.user?.isGuest) return null;
  const { signUp } = me.offers;
  return (
    <aside className={styles.guest} aria-label="Guest">
      <p>
        <strong>You are a guest, so your projects hang on this browser.</strong> Clearing its cookies loses
        them. {signUp ? "Sign up or sign in" : "Sign in"} to keep them, and to open them anywhere.
      </p>
      <div className={styles.row}>
        <Button asChild>
          <a href={pageReturningHere("/sign-in")}>Sign in</a>
        </Button>
        {signUp && (
          <Button asChild>
            <a href={pageReturningHere("/sign-up")}>Sign up</a>
          </Button>
        )}
      </div>
    </aside>
  );
}
