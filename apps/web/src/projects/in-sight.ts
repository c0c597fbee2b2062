import { useEffect, useState } from "react";

/** A ref for an element, and whether that is on the screen or nearly so. */
export function useInSight(): [(element: Element | null) => void, boolean] {
  const [element, setElement] = useState<Element | null>(null);
  const [inSight, setInSight] = useState(false);

  useEffect(() => {
    if (!element) return setInSight(false);
    const observer = new IntersectionObserver(
      (entries) => setInSight(entries.at(-1)?.isIntersecting === true),
      {
        rootMargin: "300px",
      },
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, [element]);

  return [setElement, inSight];
}
