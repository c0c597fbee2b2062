import type { ReactNode } from "react";
import { createProject } from "../api/client.ts";
import type { Example } from "../editor/examples/example.ts";
import { GalleryDialog } from "../editor/examples/gallery.tsx";
import { useAction } from "../ui/use-action.ts";
import { enterProject } from "./enter-project.ts";

export function ExampleChooser({ onClose }: { onClose: () => void }): ReactNode {
  const action = useAction();

  async function create({ name, units, draw }: Example): Promise<void> {
    const { id } = await createProject(name, { format: "tautline", version: 1, units, shapes: draw() });
    await enterProject(id);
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
