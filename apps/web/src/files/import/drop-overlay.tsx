import { INPUT_FORMATS } from "@tautline/formats";
import { FileInput, Lock } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { toast } from "sonner";
import styles from "./import.module.css";
import { onFileDrag } from "./stray-drops.ts";

export interface DropOverlayProps {
  /** Such as "Drop to import". */
  invitation: string;
  /** Why files cannot be taken now. */
  refusal?: string;
  onFiles(files: File[]): void;
}

/** Takes files that are dropped anywhere on the page. */
export function DropOverlay({ invitation, refusal, onFiles }: DropOverlayProps): ReactNode {
  const [over, setOver] = useState(false);
  const take = useEffectEvent((files: File[]) => (refusal ? toast(refusal) : onFiles(files)));

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    // The next element is entered before the last one is left.
    let entered: EventTarget | null = null;
    const hear = ({ type, target }: DragEvent, data: DataTransfer): void => {
      if (type === "dragleave" && target !== entered) return;
      entered = target;
      data.dropEffect = "copy";
      setOver(type === "dragenter" || type === "dragover");
      if (type === "drop") take([...data.files]);
    };
    onFileDrag(hear, signal);
    // No pointer event comes during a drag, so one means that it ended unheard.
    addEventListener("pointermove", () => setOver(false), { signal });
    return () => controller.abort();
  }, []);

  if (!over) return null;
  const formats = Object.values(INPUT_FORMATS).map(({ label }) => label);
  return (
    <div className={styles.drop} data-refused={refusal !== undefined}>
      <p role="status">
        {refusal ? <Lock /> : <FileInput />}
        <strong>{refusal ?? invitation}</strong>
        {!refusal && formats.join(" · ")}
      </p>
    </div>
  );
}
