import { useTransition } from "react";
import { toast } from "sonner";

interface Action {
  pending: boolean;
  run: (work: () => Promise<unknown>) => void;
}

/** Runs what a person asked for, and tells them why if it fails. */
export function useAction(): Action {
  const [pending, startTransition] = useTransition();

  function run(work: () => Promise<unknown>): void {
    startTransition(async () => {
      try {
        await work();
      } catch (error) {
        toast.error(error instanceof Error ? error.message : String(error));
      }
    });
  }

  return { pending, run };
}
