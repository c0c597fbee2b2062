"use client";

import { LogIn, LogOut, type LucideIcon, Palette, Settings, UserPlus } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { type ReactNode, useContext, useEffect, useRef, useState } from "react";
import { Avatar } from "../ui/avatar.tsx";
import { Button } from "../ui/button.tsx";
import menu from "../ui/menu.module.css";
import { useAction } from "../ui/use-action.ts";
import { LiveProjectContext } from "../workspace/live-project.ts";
import styles from "./people.module.css";
import { ProfileDialog } from "./profile.tsx";
import { pageReturningHere } from "./return-path.ts";
import { SignOutDialog, signingOutLosesWork, signOut } from "./sign-out.tsx";
import { type Me, type User, useMe } from "./user.ts";

/** One's own avatar, or else the way to sign in. */
export function AccountMenu(): ReactNode {
  const { me } = useMe();
  const live = useContext(LiveProjectContext);
  const mustSignIn = me?.user === null && !me.offers.guests;
  useEffect(() => {
    if (mustSignIn && location.pathname === "/") location.replace("/sign-in");
  }, [mustSignIn]);

  if (me?.user) return <UserMenu user={me.user} offers={me.offers} />;
  // Offline, the local copy still knows who this is.
  if (live) {
    return (
      <span className={styles.own}>
        <Avatar name={live.user.name} color={live.user.color} />
      </span>
    );
  }
  if (!me) return null;
  return (
    <Button asChild variant="ghost">
      <a href={pageReturningHere("/sign-in")}>Sign in</a>
    </Button>
  );
}

function UserMenu({ user, offers }: { user: User; offers: Me["offers"] }): ReactNode {
  const [dialog, setDialog] = useState<"profile" | "sign-out">();
  // It runs once the menu has closed, so that a dialog can return focus to the avatar.
  const chosen = useRef<() => void>(null);
  const action = useAction();
  const close = (): void => setDialog(undefined);

  function item(label: string, Icon: LucideIcon, run: () => void): ReactNode {
    return (
      <DropdownMenu.Item
        className={menu.item}
        onSelect={() => {
          chosen.current = run;
        }}
      >
        <Icon /> {label}
      </DropdownMenu.Item>
    );
  }

  function runChosen(): void {
    chosen.current?.();
    chosen.current = null;
  }

  return (
    <>
      <DropdownMenu.Root modal={false}>
        <DropdownMenu.Trigger className={styles.own} aria-label={`Account: ${user.name}`}>
          <Avatar name={user.name} color={user.color} aria-hidden />
        </DropdownMenu.Trigger>
        <DropdownMenu.Portal>
          <DropdownMenu.Content
            className={menu.menu}
            align="end"
            sideOffset={8}
            collisionPadding={8}
            onCloseAutoFocus={runChosen}
          >
            <DropdownMenu.Label className={styles.who}>
              <strong>{user.name}</strong>
              <span className={styles.muted}>
                {user.email ?? "A guest. Only this browser can open your projects."}
              </span>
            </DropdownMenu.Label>
            <DropdownMenu.Separator className={menu.separator} />
            {item("Name and colour…", Palette, () => setDialog("profile"))}
            {item("Account settings", Settings, () => location.assign("/account"))}
            <DropdownMenu.Separator className={menu.separator} />
            {user.isGuest &&
              offers.signUp &&
              item("Sign up", UserPlus, () => location.assign(pageReturningHere("/sign-up")))}
            {user.isGuest && item("Sign in", LogIn, () => location.assign(pageReturningHere("/sign-in")))}
            {item("Sign out", LogOut, () =>
              signingOutLosesWork(user.isGuest) ? setDialog("sign-out") : action.run(signOut),
            )}
          </DropdownMenu.Content>
        </DropdownMenu.Portal>
      </DropdownMenu.Root>
      {dialog === "profile" && <ProfileDialog profile={user} colors={offers.colors} onClose={close} />}
      {dialog === "sign-out" && <SignOutDialog isGuest={user.isGuest} onClose={close} />}
    </>
  );
}
