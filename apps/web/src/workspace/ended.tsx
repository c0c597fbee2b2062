import { canEdit, type Design, readDesign } from "@tautline/document";
import type { ReactNode } from "react";
import { findCopy, hasUnsentWork } from "../sync/copy-records.ts";
import type { Ending } from "../sync/ending.ts";
import { isEmpty, readCopy } from "../sync/local-copy.ts";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { ENDINGS, LINK_REVOKED } from "./explanations.ts";
import { currentName, type LiveProject } from "./live-project.ts";
import { Rescue } from "./rescue.tsx";

interface EndedProps {
  live: LiveProject;
  ending: Ending;
  onSettled: () => void;
}

export function Ended({ live, ending, onSettled }: EndedProps): ReactNode {
  const { api, connection } = live;
  const explanation = ending === "access-ended" && api.token ? LINK_REVOKED : ENDINGS[ending];
  const canReturn = ending !== "access-ended" && ending !== "project-gone";
  const copy = findCopy(api);
  const unsent = connection.unsent || (copy !== undefined && hasUnsentWork(copy));
  const opened = !isEmpty(connection.doc);

  async function read(): Promise<Design> {
    return opened ? readDesign(connection.doc) : readCopy(api);
  }

  if (!unsent && !(opened && canEdit(connection.state.role))) {
    const reload = <Button onClick={() => location.reload()}>Back to the saved design</Button>;
    return (
      <Notice title={explanation[0]} message={explanation[1]}>
        {canReturn && reload}
      </Notice>
    );
  }
  return (
    <Rescue {...{ explanation, unsent, canReturn, read, onSettled }} name={currentName(live)} address={api} />
  );
}
