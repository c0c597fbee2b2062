import { readDesign } from "@tautline/document";
import { Bookmark, History } from "lucide-react";
import { type FormEvent, type ReactNode, useState } from "react";
import { toast } from "sonner";
import type { Version } from "../api/client.ts";
import { Avatar } from "../ui/avatar.tsx";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Popover, PopoverList } from "../ui/popover.tsx";
import { TextField } from "../ui/text-field.tsx";
import { Time } from "../ui/time.tsx";
import { useAction } from "../ui/use-action.ts";
import { type LiveProject, useLive } from "../workspace/live-project.ts";
import styles from "./versions.module.css";

interface VersionsProps {
  live: LiveProject;
  readOnly: boolean;
}

export function Versions(props: VersionsProps): ReactNode {
  return (
    <Popover
      title="Versions"
      trigger={
        <Button variant="ghost">
          <History /> <span className={styles.triggerText}>Versions</span>
        </Button>
      }
    >
      <VersionHistory {...props} />
    </Popover>
  );
}

function VersionHistory({ live, readOnly }: VersionsProps): ReactNode {
  const { data: versions, error, mutate } = useLive(live, "versions", () => live.api.listVersions());
  const [restoring, setRestoring] = useState<Version>();

  async function save(name: string): Promise<void> {
    await live.api.saveVersion(name, readDesign(live.connection.doc));
    await mutate();
  }

  async function restore(version: Version): Promise<void> {
    await live.api.restoreVersion(version.id);
    toast.success(`Restored “${version.name}”`);
    await mutate();
  }

  return (
    <>
      {!readOnly && <SaveVersionForm onSave={save} />}
      <PopoverList
        label="Saved versions"
        items={versions}
        error={error}
        empty={
          readOnly ? "No versions yet." : "No versions yet. Save one, and you can always come back to it."
        }
      >
        {(version) => <VersionRow version={version} onRestore={readOnly ? undefined : setRestoring} />}
      </PopoverList>
      {restoring && (
        <Dialog
          title={`Restore “${restoring.name}”?`}
          description="The design changes for everyone. Its present state is kept as an automatic version, so you can come back to it."
          confirm="Restore version"
          onConfirm={() => restore(restoring)}
          onClose={() => setRestoring(undefined)}
        />
      )}
    </>
  );
}

function SaveVersionForm({ onSave }: { onSave: (name: string) => Promise<void> }): ReactNode {
  const [name, setName] = useState("");
  const action = useAction();

  function submit(event: FormEvent): void {
    event.preventDefault();
    action.run(async () => {
      await onSave(name);
      // The next name may already be on its way in.
      setName((typed) => (typed === name ? "" : typed));
    });
  }

  return (
    <form className={styles.form} onSubmit={submit}>
      <TextField
        label="Version name"
        hideLabel
        placeholder="Name this version"
        className={styles.field}
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
      <Button type="submit" variant="primary" disabled={action.pending || !name.trim()}>
        Save version
      </Button>
    </form>
  );
}

interface VersionRowProps {
  version: Version;
  onRestore?: (version: Version) => void;
}

function VersionRow({ version, onRestore }: VersionRowProps): ReactNode {
  const { name, author, automatic, createdAt } = version;
  return (
    <div className={styles.version} data-automatic={automatic || undefined}>
      <span className={styles.mark}>
        {automatic && <History role="img" aria-label="Automatic version" />}
        {!automatic &&
          (author ? <Avatar name={author.name} color={author.color} aria-hidden /> : <Bookmark />)}
      </span>
      <div className={styles.text}>
        <p className={styles.name}>{name}</p>
        <p className={styles.detail}>
          {author && `${author.name} · `}
          <Time value={createdAt} />
        </p>
      </div>
      {onRestore && (
        <Button size="small" aria-label={`Restore ${name}`} onClick={() => onRestore(version)}>
          Restore
        </Button>
      )}
    </div>
  );
}
