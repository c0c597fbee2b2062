import { type ReactNode, useState } from "react";
import { request } from "../api/request.ts";
import { copyKey, eraseCopy, hasUnsentWork, listCopies } from "../sync/copy-records.ts";
import { changeSession } from "../sync/session-changes.ts";
import { Dialog } from "../ui/dialog.tsx";
import styles from "./people.module.css";

/** The copies go only once the session has, so that a failure loses nothing. */
export async function signOut(): Promise<void> {
  await changeSession(async () => {
    await request("POST", "/me/sign-out");
    for (const copy of listCopies()) eraseCopy(copy);
  }, "signed-out");
  location.replace("/");
}

export function signingOutLosesWork(isGuest: boolean): boolean {
  return isGuest || listCopies().some(hasUnsentWork);
}

export function SignOutDialog({ isGuest, onClose }: { isGuest: boolean; onClose: () => void }): ReactNode {
  const [unsent] = useState(() => listCopies().filter(hasUnsentWork));
  return (
    <Dialog
      title={isGuest ? "Sign out and lose your projects?" : "Sign out and lose unsent edits?"}
      description={
        isGuest
          ? "A guest cannot sign in again, so your projects would be gone for good. To keep them, cancel and sign in to an account first."
          : "Signing out removes your projects’ copies from this device."
      }
      confirm="Sign out anyway"
      danger
      onConfirm={signOut}
      onClose={onClose}
    >
      {unsent.length > 0 && (
        <>
          <p>These have edits that only this device holds. Open them to send or download the edits:</p>
          <ul className={styles.unsent}>
            {unsent.map((copy) => (
              <li key={copyKey(copy)}>
                <a href={copy.token ? `/s/${copy.token}` : `/p/${copy.projectId}`}>{copy.name}</a>
              </li>
            ))}
          </ul>
        </>
      )}
    </Dialog>
  );
}
