import { lazy, type ReactNode, Suspense, useState } from "react";
import useSWRImmutable from "swr/immutable";
import { OpenProject } from "../workspace/open-project.tsx";
import { Opening } from "../workspace/states.tsx";
import { addressOf, copyAt } from "../workspace/visit.ts";
import { askForKind } from "./link-client.ts";

const VersionPage = lazy(async () => ({ default: (await import("./version-page.tsx")).VersionPage }));

/** Only a live link leaves a local copy, so a link that has one waits for nobody. */
function doubtfulToken(): string | undefined {
  const address = addressOf(location.pathname);
  return "token" in address && !copyAt(address) ? address.token : undefined;
}

/** Opens the editor, unless the address is a link to one fixed version. `live` says that it is known not to be. */
export function LinkOrProject({ live = false }: { live?: boolean }): ReactNode {
  const [token] = useState(() => (live ? undefined : doubtfulToken()));
  const { data: link, error } = useSWRImmutable(
    token ? ["link", token] : null,
    () => askForKind(token ?? ""),
    {
      shouldRetryOnError: false,
    },
  );
  // The editor's own attempt explains a failure.
  if (!token || error || link?.projectId) return <OpenProject />;
  if (!link) return <Opening />;
  return (
    <Suspense fallback={<Opening />}>
      <VersionPage token={token} />
    </Suspense>
  );
}
