import type { Design } from "@tautline/document";
import { Download } from "lucide-react";
import { type ReactNode, useState } from "react";
import { createProject } from "../api/client.ts";
import { enterProject } from "../projects/enter-project.ts";
import { type CopyAddress, eraseCopy } from "../sync/copy-records.ts";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Notice } from "../ui/notice.tsx";
import { useAction } from "../ui/use-action.ts";
import { downloadDesign } from "./download.ts";
import type { Explanation } from "./explanations.ts";

interface RescueProps {
  explanation: Explanation;
  name: string;
  address: CopyAddress;
  unsent: boolean;
  /** The project still opens, once the local work is out of the way. */
  canReturn: boolean;
  read: () => Promise<Design>;
  /** The work is safe elsewhere, or was given up. */
  onSettled?: () => void;
}

/** Says why the server will not take this device's design, and offers the ways to keep it. */
export function Rescue(props: RescueProps): ReactNode {
  const { explanation, name, address, unsent, canReturn, read, onSettled } = props;
  const [title, message] = explanation;
  const [discarding, setDiscarding] = useState(false);
  const action = useAction();

  async function download(): Promise<void> {
    downloadDesign(name, await read());
    onSettled?.();
  }

  async function keepAsProject(): Promise<void> {
    const { id } = await createProject(name, await read());
    eraseCopy(address);
    onSettled?.();
    await enterProject(id);
  }

  async function discard(): Promise<void> {
    eraseCopy(address);
    onSettled?.();
    location.reload();
  }

  const holds = unsent ? "edits that were never saved" : "the design as you last saw it";
  return (
    <Notice title={title} message={`${message} This device has ${holds}.`}>
      <Button variant="primary" disabled={action.pending} onClick={() => action.run(download)}>
        <Download /> Download your work
      </Button>
      <Button disabled={action.pending} onClick={() => action.run(keepAsProject)}>
        Keep as a new project
      </Button>
      <Button onClick={() => setDiscarding(true)}>
        {canReturn ? "Back to the saved design" : "Remove from this device"}
      </Button>
      {discarding && (
        <Dialog
          title={`Discard this device’s copy of “${name}”?`}
          description={`It has ${holds}. Download it first if you may need it.`}
          confirm="Discard"
          danger
          onConfirm={discard}
          onClose={() => setDiscarding(false)}
        />
      )}
    </Notice>
  );
}
