import type { ReactNode } from "react";
import { ApiError } from "../api/request.ts";
import type { Ending } from "../sync/ending.ts";
import { Button } from "../ui/button.tsx";
import { Loading, Notice } from "../ui/notice.tsx";
import { useAction } from "../ui/use-action.ts";

export function Opening({ struggling }: { struggling?: boolean }): ReactNode {
  return (
    <Loading
      message={struggling ? "No live connection to the server yet. Still trying…" : "Opening the project…"}
    />
  );
}

export function CannotOpen({ error, byLink }: { error: Error; byLink: boolean }): ReactNode {
  const status = error instanceof ApiError ? error.status : 0;
  if (![400, 401, 403, 404].includes(status)) {
    return (
      <Notice title="The project could not be opened" message={error.message}>
        <Button variant="primary" onClick={() => location.reload()}>
          Try again
        </Button>
      </Notice>
    );
  }
  if (byLink) {
    return (
      <Notice
        title="This link does not work"
        message="It was revoked, it is incomplete, or its project was deleted. Ask the project’s owner for a new link."
      />
    );
  }
  if (status === 401 || status === 403) {
    return (
      <Notice
        title="You have no access to this project"
        message="This address opens only in its owner’s browser. Ask them to press Share and send you a link."
      />
    );
  }
  return <Notice title="Project not found" message="It was deleted, or this address is incomplete." />;
}

interface EndedProps {
  ending: Ending;
  byLink: boolean;
  /** Given when edits are left that the server never took. */
  onKeepCopy?: () => Promise<void>;
}

function explain(ending: Ending, byLink: boolean): [title: string, message: string] {
  if (ending === "project-gone")
    return ["This project was deleted", "Its owner deleted it while you had it open."];
  if (byLink) return ["This link was revoked", "Ask the project’s owner for a new link to carry on."];
  return ["Your access has ended", "This browser may no longer open the project."];
}

export function Ended({ ending, byLink, onKeepCopy }: EndedProps): ReactNode {
  const action = useAction();
  const [title, message] = explain(ending, byLink);
  if (!onKeepCopy) return <Notice title={title} message={message} />;
  return (
    <Notice
      title={title}
      message="Your last edits were not saved. You can keep the design, as you left it, in a project of your own."
    >
      <Button variant="primary" disabled={action.pending} onClick={() => action.run(onKeepCopy)}>
        Keep a copy
      </Button>
    </Notice>
  );
}
