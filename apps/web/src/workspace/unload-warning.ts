import { useEffect, useRef } from "react";
import type { Connection } from "../sync/connection.ts";

/**
 * Has the browser ask before it leaves while an edit is neither on the server nor on this device.
 * Returns the way to lift the warning, for work that was downloaded or given up.
 */
export function useUnloadWarning(connection: Connection): () => void {
  const lifted = useRef(false);

  useEffect(() => {
    function warn(event: BeforeUnloadEvent): void {
      if (connection.atRisk && !lifted.current) event.preventDefault();
    }
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [connection]);

  return () => {
    lifted.current = true;
  };
}
