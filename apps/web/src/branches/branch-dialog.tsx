import { LIMITS } from "@tautline/document";
import { type ReactNode, useState } from "react";
import { ensureUser } from "../api/client.ts";
import { Dialog } from "../ui/dialog.tsx";
import { TextField } from "../ui/text-field.tsx";
import { currentName, useLiveProject } from "../workspace/live-project.ts";

interface BranchDialogProps {
  version: { id: string; name: string };
  onClose: () => void;
}

/** Makes a project of one's own from a version, and opens it. */
export function BranchDialog({ version, onClose }: BranchDialogProps): ReactNode {
  const live = useLiveProject();
  const [name, setName] = useState(() => `${currentName(live)} (branch)`);

  async function create(): Promise<void> {
    await ensureUser();
    const path = `/versions/${version.id}/branch`;
    const { id } = await live.api.request<{ id: string }>("POST", path, { name });
    location.assign(`/p/${id}`);
  }

  return (
    <Dialog
      title={`Branch from “${version.name}”`}
      description="A branch is a project of your own. Nothing changes here until it is merged back."
      confirm="Create branch"
      onConfirm={create}
      onClose={onClose}
    >
      <TextField
        label="Name"
        required
        maxLength={LIMITS.nameLength}
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
    </Dialog>
  );
}
