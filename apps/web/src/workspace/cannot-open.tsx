import type { ReactNode } from "react";
import styles from "../people/people.module.css";
import { pageReturningHere } from "../people/return-path.ts";
import { useMe } from "../people/user.ts";
import { hasUnsentWork, listCopies } from "../sync/copy-records.ts";
import { readCopy } from "../sync/local-copy.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { type Explanation, explainRefusedVisit } from "./explanations.ts";
import { Rescue } from "./rescue.tsx";
import { Opening } from "./states.tsx";
import { type Address, copyAt, isRefusal } from "./visit.ts";

const NO_GUESTS: Explanation = ["Sign in to open this project", "This server takes no guests."];
const NOT_SIGNED_IN: Explanation = [
  "You have no access to this project",
  "Sign in if it is yours or you are a member. Otherwise, ask its owner for a link.",
];

export function CannotOpen({ error, address }: { error: Error; address: Address }): ReactNode {
  const { me, failed } = useMe();
  if (!isRefusal(error)) {
    return (
      <Notice title="The project could not be opened" message={error.message}>
        <Button variant="primary" onClick={() => location.reload()}>
          Try again
        </Button>
      </Notice>
    );
  }
  if (!me && !failed) return <Opening />;
  const byLink = "token" in address;
  const needsAccount = error.status === 401 && me?.user === null && !me.offers.guests;
  const mayHaveAccount = !byLink && [401, 403].includes(error.status) && me?.user?.isGuest !== false;
  const offer = (needsAccount && NO_GUESTS) || (mayHaveAccount && NOT_SIGNED_IN);
  const explanation = offer || explainRefusedVisit(error.status, byLink);
  const signIn = offer && (
    <Button asChild variant="primary">
      <a href={pageReturningHere("/sign-in")}>Sign in</a>
    </Button>
  );
  // The project's own address also finds the work that was done by a link to it.
  const byLinks = listCopies().filter(
    ({ projectId }) => "projectId" in address && projectId === address.projectId,
  );
  const copy = byLinks.find(hasUnsentWork) ?? copyAt(address);
  if (!copy) {
    return (
      <Notice title={explanation[0]} message={explanation[1]}>
        {signIn}
      </Notice>
    );
  }
  return (
    <>
      {signIn && <div className={styles.corner}>{signIn}</div>}
      <Rescue
        explanation={explanation}
        name={copy.name}
        address={copy}
        unsent={hasUnsentWork(copy)}
        canReturn={false}
        read={() => readCopy(copy)}
      />
    </>
  );
}
