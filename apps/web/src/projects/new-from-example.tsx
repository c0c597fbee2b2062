import { Shapes } from "lucide-react";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { Button } from "../ui/button.tsx";

// The examples bring the geometry package with them, which the list of projects has no need of.
const ExampleChooser = lazy(async () => ({
  default: (await import("./example-chooser.tsx")).ExampleChooser,
}));

export function NewFromExample({ size }: { size: "medium" | "large" }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button size={size} onClick={() => setOpen(true)}>
        <Shapes /> New from example
      </Button>
      <Suspense>{open && <ExampleChooser onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
