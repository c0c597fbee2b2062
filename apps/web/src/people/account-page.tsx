"use client";

import { ArrowLeft } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { toast } from "sonner";
import { Avatar } from "../ui/avatar.tsx";
import { Button } from "../ui/button.tsx";
import { chooseTheme, chosenTheme, THEMES, type Theme } from "../ui/theme.ts";
import { AccountMenu } from "./account-menu.tsx";
import { Field, Form, NewPasswordField } from "./form.tsx";
import { GuestNotice } from "./guest-notice.tsx";
import { WithMe } from "./page-frame.tsx";
import styles from "./people.module.css";
import { ProfileDialog } from "./profile.tsx";
import { pageReturningHere } from "./return-path.ts";
import { Tokens } from "./tokens.tsx";
import { type Me, startSession } from "./user.ts";

function Section({ title, lead, children }: { title: string; lead: string; children: ReactNode }): ReactNode {
  return (
    <section className={styles.section}>
      <div>
        <h2>{title}</h2>
        <p className={styles.muted}>{lead}</p>
      </div>
      <div className={styles.controls}>{children}</div>
    </section>
  );
}

function ThemeChoice(): ReactNode {
  const [chosen, setChosen] = useState(chosenTheme);

  function choose(theme: Theme): void {
    chooseTheme(theme);
    setChosen(theme);
  }

  return (
    <div className={styles.themes}>
      {Object.entries(THEMES).map(([theme, { label, icon: Icon }]) => (
        <Button key={theme} aria-pressed={theme === chosen} onClick={() => choose(theme as Theme)}>
          <Icon /> {label}
        </Button>
      ))}
    </div>
  );
}

async function changePassword(fields: object): Promise<void> {
  await startSession("password", fields);
  toast("Password changed. You are signed out everywhere else.");
}

function Account({ user, offers }: Me): ReactNode {
  const [editing, setEditing] = useState(false);
  useEffect(() => {
    if (!user) location.replace(pageReturningHere("/sign-in"));
  }, [user]);
  if (!user) return null;

  return (
    <main className={styles.account}>
      <title>Account – Tautline</title>
      <header>
        <Button asChild variant="ghost">
          <a href="/">
            <ArrowLeft /> Projects
          </a>
        </Button>
        <AccountMenu />
      </header>
      <h1>Account</h1>
      <GuestNotice />
      <Section title="Profile" lead="How teammates see you.">
        <div className={styles.row}>
          <Avatar name={user.name} color={user.color} size={40} aria-hidden />
          <div className={styles.text}>
            <strong>{user.name}</strong>
            <span className={styles.muted}>{user.email ?? "Guest"}</span>
          </div>
          <Button aria-label="Change name and colour" onClick={() => setEditing(true)}>
            Change
          </Button>
        </div>
        {editing && <ProfileDialog profile={user} colors={offers.colors} onClose={() => setEditing(false)} />}
      </Section>
      <Section title="Theme" lead="For this browser.">
        <ThemeChoice />
      </Section>
      {!user.isGuest && (
        <Section title="Password" lead="Changing it signs you out everywhere else.">
          <Form submit="Change password" onSubmit={changePassword}>
            <input hidden readOnly autoComplete="username" value={user.email} />
            <Field
              label="Current password"
              name="currentPassword"
              type="password"
              autoComplete="current-password"
            />
            <NewPasswordField label="New password" />
          </Form>
        </Section>
      )}
      <Section
        title="Personal tokens"
        lead="A script that holds one can do in your projects all that you can."
      >
        <Tokens userId={user.id} />
      </Section>
    </main>
  );
}

export function AccountPage(): ReactNode {
  return <WithMe page={Account} />;
}
