import type { ReactNode } from "react";
import type { Example } from "../editor/examples/example.ts";
import { GalleryDialog } from "../editor/examples/gallery.tsx";
import { useAction } from "../ui/use-action.ts";
import { startProject } from "./project-actions.ts";

export function ExampleChooser({ onClose }: { onClose: () => void }): ReactNode {
  const action = useAction();

  async function create({ name, units, draw }: Example): Promise<void> {
    await startProject(name, { format: "tautline", version: 1, units, shapes: draw() });
    onClose();
  }

  return (
    <GalleryDialog
      title="New from example"
      disabled={action.pending}
      onChoose={(example) => action.run(() => create(example))}
      onClose={onClose}
    />
  );
}
