import type { Note } from "@tautline/formats";
import { Dialog as Radix } from "radix-ui";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { returnFocus } from "../editor/chrome/focus.ts";
import { Button } from "../ui/button.tsx";
import dialog from "../ui/dialog.module.css";
import styles from "./files.module.css";
import { NoteList } from "./note-list.tsx";
import type { JobState } from "./work/use-job.ts";

interface FileDialogProps<Result> {
  title: string;
  description: string;
  job: JobState<Result>;
  /** Stands in place of the preview. */
  message?: string;
  /** By their labels. */
  facts(result: Result): Readonly<Record<string, string>>;
  confirm: string;
  onConfirm(result: Result): void;
  onClose(): void;
  /** Buttons beside the one that goes ahead. */
  actions?: ReactNode;
  /** The fields. */
  children: ReactNode;
}

/** Choices on one side, and on the other what comes of them. It is open for as long as it is rendered. */
export function FileDialog<Result extends { picture: Blob; notes: readonly Note[] }>(
  props: FileDialogProps<Result>,
): ReactNode {
  const { job, onClose } = props;
  const { result, pending, error } = job;
  const [opener] = useState(() => document.activeElement);
  // A press on the button commits the field that was being typed in, so it waits for that result.
  const [confirmed, setConfirmed] = useState(false);
  const goAhead = useEffectEvent(() => result && props.onConfirm(result));

  useEffect(() => {
    if (!confirmed || pending) return;
    setConfirmed(false);
    if (!document.querySelector("[role=dialog] [aria-invalid=true]")) goAhead();
  }, [confirmed, pending]);

  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className={dialog.scrim} />
        <Radix.Content
          className={styles.dialog}
          onKeyDown={({ key, target }) => {
            if (key === "Enter" && (target as HTMLInputElement).type === "radio") setConfirmed(true);
          }}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            returnFocus(opener);
          }}
        >
          <header>
            <Radix.Title className={dialog.title}>{props.title}</Radix.Title>
            <Radix.Description className={styles.muted}>{props.description}</Radix.Description>
          </header>
          <div className={styles.preview} aria-busy={pending} data-paper={result !== undefined}>
            {result && <Picture picture={result.picture} />}
            {error && <p role="alert">{error}</p>}
            {props.message && <p role="status">{props.message}</p>}
            {pending && <progress className={styles.progress} aria-label="Progress" value={job.share} />}
          </div>
          <div className={styles.fields}>
            {props.children}
            <dl className={styles.facts} aria-live="polite" aria-busy={pending}>
              {Object.entries(result ? props.facts(result) : {}).map(([label, text]) => (
                <div key={label}>
                  <dt>{label}</dt>
                  <dd>{text}</dd>
                </div>
              ))}
            </dl>
          </div>
          <NoteList notes={result?.notes} />
          <footer className={dialog.actions}>
            <Button onClick={onClose}>Cancel</Button>
            {props.actions}
            <Button variant="primary" disabled={!pending && !result} onClick={() => setConfirmed(true)}>
              {confirmed && pending ? "Preparing…" : props.confirm}
            </Button>
          </footer>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

function Picture({ picture }: { picture: Blob }): ReactNode {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    const made = URL.createObjectURL(picture);
    setUrl(made);
    return () => URL.revokeObjectURL(made);
  }, [picture]);
  // biome-ignore lint/performance/noImgElement: it is made in this tab, so no server can optimise it
  return url && <img src={url} alt="Preview" data-pixels={picture.type === "image/png"} />;
}
