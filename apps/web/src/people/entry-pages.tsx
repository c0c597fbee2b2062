"use client";

import { type ReactNode, useEffect, useState, useSyncExternalStore } from "react";
import { request } from "../api/request.ts";
import { EmailField, Field, Form, NewPasswordField } from "./form.tsx";
import { EntryFrame, WithMe } from "./page-frame.tsx";
import styles from "./people.module.css";
import { goBack } from "./return-path.ts";
import { type Me, startSession } from "./user.ts";

const KEEPS_WORK = "What you made as a guest comes with you.";

/** A link to another of these pages, which keeps `?next=`. */
function Other({ page, before, children }: { page: string; before?: string; children: string }): ReactNode {
  return (
    <p className={styles.muted}>
      {before} <a href={page + location.search}>{children}</a>
    </p>
  );
}

function useLeaveIfSignedIn(user: Me["user"]): void {
  const signedIn = user?.isGuest === false;
  useEffect(() => void (signedIn && goBack()), [signedIn]);
}

function SignIn({ user, offers }: Me): ReactNode {
  useLeaveIfSignedIn(user);
  return (
    <EntryFrame title="Sign in" lead={user?.isGuest ? KEEPS_WORK : undefined}>
      <Form submit="Sign in" onSubmit={(fields) => startSession("sign-in", fields).then(goBack)}>
        <EmailField />
        <Field label="Password" name="password" type="password" autoComplete="current-password" />
      </Form>
      <Other page="/reset-password">Forgot your password?</Other>
      {offers.signUp ? (
        <Other page="/sign-up" before="No account yet?">
          Sign up
        </Other>
      ) : (
        <p className={styles.muted}>No account yet? Ask this server’s operator.</p>
      )}
    </EntryFrame>
  );
}

function SignUp({ user, offers }: Me): ReactNode {
  useLeaveIfSignedIn(user);
  const signIn = (
    <Other page="/sign-in" before="Have an account?">
      Sign in
    </Other>
  );
  const chosenName = user?.name.startsWith("Guest ") ? undefined : user?.name;
  if (!offers.signUp) {
    return (
      <EntryFrame title="Sign-up is closed" lead="Ask this server’s operator for an account.">
        {signIn}
      </EntryFrame>
    );
  }
  return (
    <EntryFrame title="Sign up" lead={user?.isGuest ? KEEPS_WORK : "Open your projects from any device."}>
      <Form submit="Sign up" onSubmit={(fields) => startSession("sign-up", fields).then(goBack)}>
        <Field label="Name" name="name" autoComplete="name" maxLength={64} defaultValue={chosenName} />
        <EmailField />
        <NewPasswordField label="Password" />
      </Form>
      {signIn}
    </EntryFrame>
  );
}

function AskForReset({ mail }: { mail: boolean }): ReactNode {
  const [sentTo, setSentTo] = useState<string>();
  const back = <Other page="/sign-in">Back to sign in</Other>;

  async function ask({ email }: Record<string, string>): Promise<void> {
    await request("POST", "/me/forgot-password", { body: { email } });
    setSentTo(email);
  }

  if (!mail) {
    return (
      <EntryFrame
        title="Reset your password"
        lead="This server sends no email. Ask its operator for a link that resets your password."
      >
        {back}
      </EntryFrame>
    );
  }
  if (sentTo) {
    return (
      <EntryFrame
        title="Check your email"
        lead={`If ${sentTo} has an account, a link is on its way. It works once, within an hour.`}
      >
        {back}
      </EntryFrame>
    );
  }
  return (
    <EntryFrame title="Reset your password" lead="You get a link by email, to choose a new one.">
      <Form submit="Send link" onSubmit={ask}>
        <EmailField />
      </Form>
      {back}
    </EntryFrame>
  );
}

function onHashChange(listener: () => void): () => void {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

function ResetPassword({ offers }: Me): ReactNode {
  const token = useSyncExternalStore(onHashChange, () =>
    new URLSearchParams(location.hash.slice(1)).get("token"),
  );
  if (!token) return <AskForReset mail={offers.mail} />;

  async function choose({ password }: Record<string, string>): Promise<void> {
    const { email } = await request<{ email: string }>("POST", "/me/reset-password", {
      body: { token, password },
    });
    // The link is spent, so if this fails, the way on is the ordinary one.
    await startSession("sign-in", { email, password }).then(goBack, () => location.replace("/sign-in"));
  }

  return (
    <EntryFrame
      title="Choose a password"
      lead="This signs you out everywhere else, and revokes your personal tokens."
    >
      <Form submit="Set password" onSubmit={choose}>
        <NewPasswordField label="New password" />
      </Form>
      <Other page="/reset-password">Ask for a new link</Other>
    </EntryFrame>
  );
}

export function SignInPage(): ReactNode {
  return <WithMe page={SignIn} />;
}

export function SignUpPage(): ReactNode {
  return <WithMe page={SignUp} />;
}

export function ResetPasswordPage(): ReactNode {
  return <WithMe page={ResetPassword} />;
}
