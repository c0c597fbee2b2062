import { type Choices, type Design, mergeDesigns } from "@tautline/document";
import { Dialog as Radix } from "radix-ui";
import { type ReactNode, useDeferredValue, useEffect, useMemo, useState } from "react";
import { toast } from "sonner";
import { ApiError } from "../api/request.ts";
import { Button } from "../ui/button.tsx";
import { classNames } from "../ui/class-names.ts";
import dialog from "../ui/dialog.module.css";
import { DesignView } from "../viewing/design-view.tsx";
import { useLiveProject } from "../workspace/live-project.ts";
import { ChangeList } from "./change-list.tsx";
import { ConflictList } from "./conflict-list.tsx";
import type { Origin } from "./family.ts";
import styles from "./merge.module.css";
import { keptChoices, type Preview } from "./preview.ts";

interface MergeDialogProps {
  origin: Origin;
  onClose: () => void;
}

export function MergeDialog({ origin, onClose }: MergeDialogProps): ReactNode {
  const { api } = useLiveProject();
  const [preview, setPreview] = useState<Preview>();
  const [choices, setChoices] = useState<Choices>({});
  const [trouble, setTrouble] = useState<string>();
  const [pending, setPending] = useState(false);

  useEffect(() => {
    api.request<Preview>("GET", "/merge").then(setPreview, (error: Error) => setTrouble(error.message));
  }, [api]);

  async function merge(shown: Preview): Promise<void> {
    try {
      await api.request("POST", "/merge", { choices, revision: shown.revision });
    } catch (error) {
      if (!(error instanceof ApiError && error.status === 409)) throw error;
      const fresh = await api.request<Preview>("GET", "/merge");
      setChoices(keptChoices(choices, shown, fresh));
      setPreview(fresh);
      throw error;
    }
    toast.success(`Merged into ${origin.name}.`);
    onClose();
  }

  function submit(): void {
    if (!preview) return;
    setPending(true);
    setTrouble(undefined);
    merge(preview)
      .catch((error: Error) => setTrouble(error.message))
      .finally(() => setPending(false));
  }

  const open = preview?.conflicts.filter(({ id }) => !choices[id]).length ?? 0;
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className={dialog.scrim} />
        {/* A stray click must not throw away the choices made so far. */}
        <Radix.Content className={styles.dialog} onInteractOutside={(event) => event.preventDefault()}>
          <header className={styles.header}>
            <Radix.Title className={dialog.title}>
              Merge into <bdi>{origin.name}</bdi>
            </Radix.Title>
            <Radix.Description className={styles.muted}>
              Everyone there sees the result at once. An automatic version keeps what it replaces.
            </Radix.Description>
          </header>
          {preview ? (
            <Review preview={preview} originName={origin.name} choices={choices} onChoose={setChoices} />
          ) : (
            <p className={styles.waiting}>{trouble ? "There is no preview." : "Comparing the designs…"}</p>
          )}
          <footer className={styles.footer}>
            <p role="status" className={classNames(styles.muted, trouble && styles.trouble)}>
              {trouble ??
                (open > 0 && `${open} ${open === 1 ? "conflict needs" : "conflicts need"} a choice`)}
            </p>
            <Button onClick={onClose}>{origin.mayMerge ? "Cancel" : "Close"}</Button>
            {origin.mayMerge && (
              <Button variant="primary" disabled={!preview || open > 0 || pending} onClick={submit}>
                Merge
              </Button>
            )}
          </footer>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface ReviewProps {
  preview: Preview;
  originName: string;
  choices: Choices;
  onChoose: (choices: Choices) => void;
}

function Review(props: ReviewProps): ReactNode {
  const { base, ours, theirs, conflicts } = props.preview;
  const [focus, setFocus] = useState<string[]>();
  // A large design takes a moment to merge, which must not hold up the click.
  const choices = useDeferredValue(props.choices);
  const result: Design = useMemo(
    () => mergeDesigns(base, ours, theirs, choices).design,
    [base, ours, theirs, choices],
  );

  return (
    <div className={styles.review}>
      <div className={styles.result}>
        <DesignView
          label="The merged design"
          layers={[{ design: ours, tint: "guide-orange", dashed: true }, { design: result }]}
          focus={focus}
          insets={{ top: 32 }}
        />
        <p className={styles.legend}>
          <span data-line="dashed">Now</span>
          <span data-line="solid">After merging</span>
        </p>
      </div>
      <div className={styles.lists}>
        {conflicts.length > 0 && <ConflictList {...props} />}
        <ChangeList before={ours} after={result} onShow={(id) => setFocus(id ? [id] : undefined)} />
      </div>
    </div>
  );
}
