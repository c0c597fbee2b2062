import { CircleCheck, Ruler, TriangleAlert, X } from "lucide-react";
import { type CSSProperties, type ReactNode, useEffect } from "react";
import { useStore } from "zustand";
import { returnFocus } from "../../editor/chrome/focus.ts";
import { Button, IconButton } from "../../ui/button.tsx";
import { Menu } from "../../ui/menu.tsx";
import { Panel } from "../../ui/panel.tsx";
import files from "../files.module.css";
import { NoteList } from "../note-list.tsx";
import { UNIT_OPTIONS } from "../wording.ts";
import { DropOverlay, type DropOverlayProps } from "./drop-overlay.tsx";
import styles from "./import.module.css";
import { changeUnits, importState, type Report, takeOverReports } from "./import-state.ts";
import { QuestionDialog } from "./question-dialog.tsx";

/** All that an import shows. `place` is the part of the window that its progress and its report may use. */
export function Importer({ place, ...drop }: DropOverlayProps & { place?: CSSProperties }): ReactNode {
  const { progress, question, reports } = useStore(importState);
  useEffect(takeOverReports, []);

  function dismiss(): void {
    importState.setState({ reports: [] });
    requestAnimationFrame(() => returnFocus());
  }

  return (
    <>
      <DropOverlay {...drop} />
      {question && <QuestionDialog key={keyOf(question.file)} {...question} />}
      <div className={styles.corner} style={place} aria-live="polite">
        {reports.length > 0 && (
          <Panel className={styles.reports} role="region" aria-label="Import report">
            <IconButton label="Dismiss" size="small" onClick={dismiss}>
              <X />
            </IconButton>
            {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
            <ul tabIndex={0}>
              {reports.toReversed().map((report) => (
                <ReportItem key={report.id} report={report} />
              ))}
            </ul>
          </Panel>
        )}
        {progress && (
          <Panel className={styles.working}>
            <span>{progress.label}…</span>
            <Button size="small" disabled={!progress.cancel} onClick={progress.cancel}>
              Cancel
            </Button>
            <progress className={files.progress} aria-label="Import progress" value={progress.share} />
          </Panel>
        )}
      </div>
    </>
  );
}

function keyOf({ name, size, lastModified }: File): string {
  return `${name} ${size} ${lastModified}`;
}

function ReportItem({ report }: { report: Report }): ReactNode {
  const { name, failed, summary, notes } = report;
  return (
    <li className={styles.report} data-failed={failed}>
      {failed ? <TriangleAlert /> : <CircleCheck />}
      <strong>
        {failed ? "Could not import" : "Imported"} <bdi>{name}</bdi>
      </strong>
      <p role={failed ? "alert" : undefined}>{summary}</p>
      <NoteList notes={notes} />
      {report.retakeIn && (
        <Menu
          trigger={<Button size="small">Change units</Button>}
          items={UNIT_OPTIONS.filter(({ value }) => value !== "px").map((option) => ({
            label: option.label,
            Icon: Ruler,
            onSelect: () => changeUnits(report, option),
          }))}
        />
      )}
    </li>
  );
}
