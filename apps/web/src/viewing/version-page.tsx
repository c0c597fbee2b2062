import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../ui/button.tsx";
import { Logo } from "../ui/logo.tsx";
import { Loading, Notice } from "../ui/notice.tsx";
import { Time } from "../ui/time.tsx";
import { downloadDesign } from "../workspace/download.ts";
import { explainEnd, hasEnded, useFixedVersion } from "./link-client.ts";
import styles from "./pages.module.css";
import { Viewer } from "./viewer.tsx";

/** What a link to one fixed version opens. */
export function VersionPage({ token }: { token: string }): ReactNode {
  const { version, error } = useFixedVersion(token);
  if (hasEnded(error)) {
    return (
      <Notice
        title="This link no longer works"
        message={`${explainEnd(error)} Ask whoever sent it for a new one.`}
      />
    );
  }
  if (error && !version) {
    return (
      <Notice title="The version could not be opened" message={error.message}>
        <Button variant="primary" onClick={() => location.reload()}>
          Try again
        </Button>
      </Notice>
    );
  }
  if (!version) return <Loading message="Opening the version…" />;
  const { name, savedAt, design, doc } = version;
  return (
    <Viewer source={doc} name={name}>
      <a href="/" className={styles.home} aria-label="Tautline">
        <Logo size={32} />
      </a>
      <div className={styles.title}>
        <h1>
          <bdi>{name}</bdi>
        </h1>
        <p>
          Version saved <Time value={savedAt} />
        </p>
      </div>
      <Button onClick={() => downloadDesign(name, design)}>
        <Download />
        Download
      </Button>
    </Viewer>
  );
}
