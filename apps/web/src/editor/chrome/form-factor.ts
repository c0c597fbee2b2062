import { useSyncExternalStore } from "react";

export type FormFactor = "phone" | "tablet" | "desktop";

function subscribe(onChange: () => void): () => void {
  window.addEventListener("resize", onChange);
  return () => window.removeEventListener("resize", onChange);
}

/** The phone's bound is the style sheets' too. */
function read(): FormFactor {
  if (matchMedia("(width < 720px)").matches) return "phone";
  return matchMedia("(width < 1000px)").matches ? "tablet" : "desktop";
}

export function useFormFactor(): FormFactor {
  return useSyncExternalStore(subscribe, read);
}
