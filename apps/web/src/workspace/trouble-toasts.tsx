import { readDesign } from "@tautline/document";
import { useEffect } from "react";
import { toast } from "sonner";
import { Button } from "../ui/button.tsx";
import { downloadDesign } from "./download.ts";
import { SETBACKS, STORAGE_FAILING } from "./explanations.ts";
import { currentName, type LiveProject, useConnectionState } from "./live-project.ts";

/** A setback is often over in a moment, long before it is read. */
const READING_MS = 8_000;

/** Says why the server turned us away for now, for as long as it does, and that storage fails. */
export function useTroubleToasts(live: LiveProject): void {
  const { connection } = live;
  const loaded = useConnectionState(connection, "loaded");
  const ended = useConnectionState(connection, "ended");
  const setback = useConnectionState(connection, "setback");
  const storageFailing = useConnectionState(connection, "storageFailing");

  useEffect(() => {
    if (!setback || !loaded) return;
    const action = (
      <Button size="small" onClick={() => downloadDesign(currentName(live), readDesign(live.connection.doc))}>
        Download
      </Button>
    );
    const say = (duration: number): void =>
      void toast(SETBACKS[setback], { id: "setback", action, duration });
    say(Number.POSITIVE_INFINITY);
    return () => {
      if (!live.connection.state.ended) say(READING_MS);
    };
  }, [live, loaded, setback]);

  useEffect(() => {
    if (storageFailing) toast(STORAGE_FAILING, { id: "storage", duration: READING_MS });
  }, [storageFailing]);

  // They are no longer true, and would cover the ways to keep the work.
  useEffect(() => {
    if (ended) toast.dismiss();
  }, [ended]);
}
