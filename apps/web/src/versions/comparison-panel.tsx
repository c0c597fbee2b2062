import { canEdit, type Difference } from "@tautline/document";
import { ArrowLeft, Minus, PencilLine, Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { toast } from "sonner";
import { useEditor, useEditorValue } from "../editor/editor-context.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { Select } from "../ui/select.tsx";
import { TextField } from "../ui/text-field.tsx";
import { useAction } from "../ui/use-action.ts";
import { useConnectionState, useLiveProject } from "../workspace/live-project.ts";
import { findings, type Staged, stage, staged } from "./history-state.ts";
import { titleOf } from "./timeline.ts";
import { restoreShape, type Version } from "./version-api.ts";
import styles from "./versions.module.css";

const PAGE = 100;
const FILTER_FROM = 13;
const MARKS = { added: Plus, removed: Minus, changed: PencilLine };

interface ComparisonPanelProps extends Staged {
  against: Version | "live";
  versions: readonly Version[];
}

function tally(count: number, done: boolean): string {
  if (count === 0) return done ? "No differences." : "Comparing…";
  return `${count.toLocaleString("en-GB")} ${count === 1 ? "difference" : "differences"}${done ? "" : " so far…"}`;
}

export function ComparisonPanel({ version, against, shapeId, versions }: ComparisonPanelProps): ReactNode {
  const editor = useEditor();
  const { differences, done } = useEditorValue(findings.read);
  const [most, setMost] = useState(PAGE);
  const [query, setQuery] = useState("");
  const wanted = query.trim().toLowerCase();
  const lines = wanted ? differences.filter(({ name }) => name.toLowerCase().includes(wanted)) : differences;

  const choices = new Map(
    [...versions, version, ...(against === "live" ? [] : [against])].map((one) => [one.id, one]),
  );
  const options = [...choices.values()].map((one) => ({ value: one.id, label: titleOf(one) }));
  const againstId = against === "live" ? against : against.id;

  return (
    <>
      <div className={styles.heading}>
        <h2>Compare</h2>
        {/* The control that opened the comparison has gone, and the focus would go with it. */}
        <IconButton autoFocus label="Back to history" size="small" onClick={() => stage(editor, { version })}>
          <ArrowLeft />
        </IconButton>
      </div>
      <div className={styles.choices}>
        <Select
          label="From"
          value={version.id}
          options={options}
          onChange={(id) => stage(editor, { version: choices.get(id) ?? version, against })}
        />
        <Select
          label="To"
          value={againstId}
          options={[{ value: "live", label: "Live design" }, ...options]}
          onChange={(id) => stage(editor, { version, against: choices.get(id) ?? "live" })}
        />
        {(differences.length >= FILTER_FROM || query) && (
          <TextField
            label="Filter differences"
            hideLabel
            placeholder="Filter by name"
            value={query}
            onChange={(event) => setQuery(event.target.value)}
          />
        )}
      </div>
      <div className={styles.list}>
        <p role="status" aria-busy={!done} className={styles.day}>
          {wanted && `${lines.length.toLocaleString("en-GB")} of `}
          {tally(differences.length, done)}
        </p>
        <ul aria-label="Differences">
          {lines.slice(0, most).map((difference) => (
            <Line key={difference.id} difference={difference} shown={{ version, against, shapeId }} />
          ))}
        </ul>
        {lines.length > most && (
          <Button size="small" className={styles.older} onClick={() => setMost(most + PAGE)}>
            Show more
          </Button>
        )}
      </div>
    </>
  );
}

function Line({ difference, shown }: { difference: Difference; shown: Staged }): ReactNode {
  const editor = useEditor();
  const { api, connection } = useLiveProject();
  const mayEdit = canEdit(useConnectionState(connection, "role") ?? "viewer");
  const action = useAction();
  const { id, name, status, summary } = difference;
  const Mark = MARKS[status];
  const chosen = shown.shapeId === id;
  const added = status === "added";
  // A change of units has no id.
  const restorable = mayEdit && id !== "" && (!added || editor.design.shape(id) !== undefined);

  async function restore(): Promise<void> {
    await restoreShape(api, shown.version.id, id);
    toast.success(added ? `Removed “${name}”` : `Restored “${name}” from “${titleOf(shown.version)}”`);
  }

  return (
    <li data-status={status}>
      <button
        type="button"
        className={styles.entry}
        aria-current={chosen}
        onClick={() => staged.write(editor, { ...shown, shapeId: chosen ? undefined : id })}
      >
        <span className={styles.mark}>
          <Mark />
        </span>
        <span className={styles.summary}>
          <bdi className={styles.name}>{name}</bdi>: {summary}
        </span>
      </button>
      {chosen && restorable && (
        <Button
          size="small"
          className={styles.restore}
          disabled={action.pending}
          onClick={() => action.run(restore)}
        >
          {added ? "Remove this shape" : "Restore this shape"}
        </Button>
      )}
    </li>
  );
}
