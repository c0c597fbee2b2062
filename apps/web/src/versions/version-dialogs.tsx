import { type ReactNode, useState } from "react";
import { toast } from "sonner";
import { BranchDialog } from "../branches/branch-dialog.tsx";
import { useEditor, useEditorValue } from "../editor/editor-context.ts";
import { VersionLinkDialog } from "../sharing/version-link-dialog.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { useLiveProject } from "../workspace/live-project.ts";
import { backToLive, versionDialog } from "./history-state.ts";
import { titleOf } from "./timeline.ts";
import { describeVersion, restoreVersion, type Version } from "./version-api.ts";
import { VersionFields } from "./version-fields.tsx";

interface VersionDialogProps {
  version: Version;
  onClose: () => void;
}

const DIALOGS = {
  restore: RestoreDialog,
  rename: RenameDialog,
  branch: BranchDialog,
  share: VersionLinkDialog,
};

export function VersionDialogs(): ReactNode {
  const editor = useEditor();
  const open = useEditorValue(versionDialog.read);
  if (!open) return null;
  const Content = DIALOGS[open.task];
  return <Content version={open.version} onClose={() => versionDialog.write(editor, undefined)} />;
}

function RestoreDialog({ version, onClose }: VersionDialogProps): ReactNode {
  const editor = useEditor();
  const { api } = useLiveProject();

  async function restore(): Promise<void> {
    await restoreVersion(api, version.id);
    backToLive(editor);
    toast.success(`Restored “${titleOf(version)}”`);
  }

  return (
    <Dialog
      title={`Restore “${titleOf(version)}”?`}
      description="The design changes for everyone. Its present state is kept as an automatic version, so you can come back to it."
      confirm="Restore version"
      onConfirm={restore}
      onClose={onClose}
    />
  );
}

function RenameDialog({ version, onClose }: VersionDialogProps): ReactNode {
  const { api } = useLiveProject();
  const { id, name, note, automatic } = version;
  const [text, setText] = useState({ name: automatic ? "" : name, note });
  return (
    <Dialog
      title={automatic ? "Name this version" : "Rename this version"}
      description={
        automatic
          ? "Automatic versions are thinned as they age. With a name, this one is kept for good."
          : "Its name and note can change. Its design never does."
      }
      confirm="Save"
      onConfirm={() => describeVersion(api, id, text)}
      onClose={onClose}
    >
      <VersionFields text={text} onChange={setText} />
    </Dialog>
  );
}
