import { ArrowUpRight } from "lucide-react";
import { type ReactNode, useEffect, useState, useSyncExternalStore } from "react";
import useSWRImmutable from "swr/immutable";
import type * as Y from "yjs";
import { Connection } from "../sync/connection.ts";
import { Button } from "../ui/button.tsx";
import { EmbedMessage } from "./embed-message.tsx";
import { askByLink, askForKind, explainEnd, hasEnded, useFixedVersion } from "./link-client.ts";
import styles from "./pages.module.css";
import { Viewer } from "./viewer.tsx";

const ENDED = "This design is no longer shared";

function Trouble({ error }: { error: Error | undefined }): ReactNode {
  if (hasEnded(error)) return <EmbedMessage title={ENDED} message={explainEnd(error)} />;
  return error ? (
    <EmbedMessage title="The design could not be loaded" message={error.message} />
  ) : (
    <EmbedMessage />
  );
}

function NotForViewers(): ReactNode {
  return (
    <EmbedMessage
      title="Only a viewer’s link can be embedded"
      message="Anyone could take this link from the page, and comment or edit with it. Revoke it, and embed a viewer’s link."
    />
  );
}

function Shown({ token, name, doc }: { token: string; name: string; doc: Y.Doc }): ReactNode {
  return (
    <Viewer source={doc} name={name} embedded>
      <h1>
        <bdi>{name}</bdi>
      </h1>
      <Button asChild size="small" className={styles.open}>
        <a href={`/s/${token}`} target="_blank" rel="noreferrer">
          Open in Tautline
          <ArrowUpRight />
        </a>
      </Button>
    </Viewer>
  );
}

function FixedEmbed({ token }: { token: string }): ReactNode {
  const { version, error } = useFixedVersion(token);
  return version ? <Shown token={token} name={version.name} doc={version.doc} /> : <Trouble error={error} />;
}

interface LiveLink {
  token: string;
  projectId: string;
}

function Following({ token, projectId, connection }: LiveLink & { connection: Connection }): ReactNode {
  const { loaded, role, ended, setback } = useSyncExternalStore(connection.subscribe, () => connection.state);
  const { data, error, mutate } = useSWRImmutable(["name", token], () =>
    askByLink<{ name: string }>(`/projects/${projectId}`, token),
  );
  useEffect(() => connection.onChanged((what) => what === "project" && mutate()), [connection, mutate]);

  if (ended) {
    const message =
      ended === "project-gone" ? "Its project was deleted." : "Its link was revoked, or has expired.";
    return <EmbedMessage title={ENDED} message={message} />;
  }
  if (role && role !== "viewer") return <NotForViewers />;
  if (loaded && data) return <Shown token={token} name={data.name} doc={connection.doc} />;
  if (!setback) return <Trouble error={error} />;
  return (
    <EmbedMessage
      title="The design could not be loaded"
      message="The server gives no live connection. Still trying…"
    />
  );
}

function LiveEmbed({ token, projectId }: LiveLink): ReactNode {
  const [connection, setConnection] = useState<Connection>();
  useEffect(() => {
    const opened = new Connection({ origin: location.origin, projectId, token });
    // Readers of another page are not present in the project.
    opened.awareness.setLocalState(null);
    setConnection(opened);
    return () => opened.destroy();
  }, [token, projectId]);
  return connection ? <Following {...{ token, projectId, connection }} /> : <EmbedMessage />;
}

/** What an iframe shows of a viewer's link. It needs no cookie and no storage. */
export function Embed({ token }: { token: string }): ReactNode {
  const { data: link, error } = useSWRImmutable(["link", token], () => askForKind(token), {
    shouldRetryOnError: (failure) => !hasEnded(failure),
  });
  if (!link) return <Trouble error={error} />;
  if (link.role !== "viewer") return <NotForViewers />;
  return link.projectId ? (
    <LiveEmbed token={token} projectId={link.projectId} />
  ) : (
    <FixedEmbed token={token} />
  );
}
