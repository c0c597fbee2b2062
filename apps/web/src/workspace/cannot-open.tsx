import type { ReactNode } from "react";
import { hasUnsentWork, listCopies } from "../sync/copy-records.ts";
import { readCopy } from "../sync/local-copy.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { explainRefusedVisit } from "./explanations.ts";
import { Rescue } from "./rescue.tsx";
import { type Address, copyAt, isRefusal } from "./visit.ts";

export function CannotOpen({ error, address }: { error: Error; address: Address }): ReactNode {
  if (!isRefusal(error)) {
    return (
      <Notice title="The project could not be opened" message={error.message}>
        <Button variant="primary" onClick={() => location.reload()}>
          Try again
        </Button>
      </Notice>
    );
  }
  const explanation = explainRefusedVisit(error.status, "token" in address);
  // The project's own address also finds the work that was done by a link to it.
  const byLinks = listCopies().filter(
    ({ projectId }) => "projectId" in address && projectId === address.projectId,
  );
  const copy = byLinks.find(hasUnsentWork) ?? copyAt(address);
  if (!copy) return <Notice title={explanation[0]} message={explanation[1]} />;
  return (
    <Rescue
      explanation={explanation}
      name={copy.name}
      address={copy}
      unsent={hasUnsentWork(copy)}
      canReturn={false}
      read={() => readCopy(copy)}
    />
  );
}
