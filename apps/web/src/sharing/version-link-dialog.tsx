import type { ReactNode } from "react";
import { LinksPart } from "./links-part.tsx";
import { Sheet } from "./sheet.tsx";

interface VersionLinkDialogProps {
  version: { id: string; name: string };
  onClose: () => void;
}

/** For the project's owner only. */
export function VersionLinkDialog({ version, onClose }: VersionLinkDialogProps): ReactNode {
  return (
    <Sheet title={`Share “${version.name}”`} onClose={onClose}>
      <LinksPart versionId={version.id} />
    </Sheet>
  );
}
