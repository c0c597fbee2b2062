import { type Design, unitFactor } from "@tautline/document";
import { OUTPUT_FORMATS } from "@tautline/formats";
import { type ReactNode, useMemo, useState } from "react";
import { toast } from "sonner";
import { writeSystem } from "../../editor/selection/clipboard/system-clipboard.ts";
import { Button } from "../../ui/button.tsx";
import { Select } from "../../ui/select.tsx";
import { download, safeFileName } from "../download.ts";
import { FileDialog } from "../file-dialog.tsx";
import { bytesText, counted, deviationText, extentText } from "../wording.ts";
import type { Writing } from "../work/jobs.ts";
import { useJob } from "../work/use-job.ts";
import { type Choices, loadChoices, OUTPUT_NAMES, optionsOf, saveChoices } from "./choices.ts";
import { OptionFields } from "./option-fields.tsx";

const FORMATS = OUTPUT_NAMES.map((value) => ({ value, label: OUTPUT_FORMATS[value].label }));

interface ExportDialogProps {
  /** Names the file. */
  title: string;
  /** Without it, `absence` says why. */
  design: Design | undefined;
  absence?: string;
  selection: readonly string[];
  onClose(): void;
}

export function ExportDialog({ title, design, absence, selection, onClose }: ExportDialogProps): ReactNode {
  const [choices, setChoices] = useState(loadChoices);
  const [scope, setScope] = useState<"design" | "selection">(selection.length > 0 ? "selection" : "design");
  const own = design?.units ?? "mm";
  const format = OUTPUT_FORMATS[choices.format];
  const [extension] = format.extensions;

  const input = useMemo(() => {
    const selected = new Set(selection);
    const shapes = design?.shapes.filter(({ id }) => scope === "design" || selected.has(id)) ?? [];
    if (!design || shapes.length === 0) return undefined;
    const options = { ...optionsOf(choices, design.units), title };
    return { design: { ...design, shapes }, format: choices.format, options };
  }, [design, selection, scope, choices, title]);
  const job = useJob("write", input);

  function choose(change: Partial<Choices>): void {
    setChoices({ ...choices, ...change });
    saveChoices({ ...choices, ...change });
  }

  function factsOf({ extent, units, file, deviation }: Writing): Record<string, string> {
    return {
      Size: extentText(extent, units, unitFactor(own, units)),
      // Pixels and samples are not curves, and have no deviation to speak of.
      ...((format.options.includes("tolerance") || format.options.length === 0) && {
        Accuracy: deviationText(deviation, units),
      }),
      File: bytesText(file.size),
    };
  }

  async function copy(): Promise<void> {
    try {
      if (job.result) await writeSystem(await job.result.file.text());
      toast("Copied as SVG");
      onClose();
    } catch {
      toast.error("The browser refused the clipboard. Download the file instead.");
    }
  }

  return (
    <FileDialog
      title="Export"
      description={safeFileName(title, extension)}
      job={job}
      message={input ? undefined : (absence ?? "There is nothing to export: the design has no shapes.")}
      facts={factsOf}
      confirm="Download"
      onConfirm={({ file }) => {
        download(file, title, extension);
        onClose();
      }}
      onClose={onClose}
      actions={
        choices.format === "svg" && (
          <Button disabled={job.pending || !job.result} onClick={copy}>
            Copy
          </Button>
        )
      }
    >
      <Select
        label="Format"
        value={choices.format}
        options={FORMATS}
        onChange={(to) => choose({ format: to })}
      />
      <Select
        label="Shapes"
        value={scope}
        disabled={selection.length === 0}
        options={[
          { value: "design", label: "Whole design" },
          { value: "selection", label: `Selection (${counted(selection.length, "shape")})` },
        ]}
        onChange={setScope}
      />
      <OptionFields choices={choices} own={own} choose={choose} />
    </FileDialog>
  );
}
