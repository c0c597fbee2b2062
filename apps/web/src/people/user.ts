import { useEffect } from "react";
import useSWR, { mutate } from "swr";
import { request } from "../api/request.ts";
import { changeSession, onSessionChange } from "../sync/session-changes.ts";

export interface User {
  id: string;
  name: string;
  color: string;
  isGuest: boolean;
  email?: string;
}

export type Profile = Pick<User, "name" | "color">;

export interface Me {
  user: User | null;
  /** What the operator has switched on. */
  offers: { guests: boolean; signUp: boolean; mail: boolean; colors: string[] };
}

const KEY = "people/me";

function refresh(): Promise<unknown> {
  return mutate(KEY);
}

/** Follows other tabs too. When one of them signs out, this page is left, so that it shows nothing more. */
export function useMe(): { me: Me | undefined; failed: Error | undefined; refresh: typeof refresh } {
  const { data, error } = useSWR<Me, Error>(KEY, () => request<Me>("GET", "/me"));
  useEffect(
    () => onSessionChange((change) => (change === "signed-out" ? location.replace("/") : refresh())),
    [],
  );
  return { me: data, failed: error, refresh };
}

export async function saveProfile(profile: Profile): Promise<void> {
  await changeSession(() => request("PATCH", "/me", { body: profile }));
  await refresh();
}

/** For the routes that replace the session cookie. */
export function startSession(route: "sign-in" | "sign-up" | "password", body: object): Promise<unknown> {
  return changeSession(() => request("POST", `/me/${route}`, { body }));
}
