import { ImageOff } from "lucide-react";
import type { ReactNode } from "react";
import useSWRImmutable from "swr/immutable";
import { useInSight } from "./in-sight.ts";
import type { ListedProject } from "./listing.ts";
import styles from "./project-card.module.css";

/** Fetched rather than named in `src`, because a link's token belongs in a header. */
async function load({ id, token, deletedAt }: ListedProject): Promise<string> {
  const response = await fetch(`/api/projects/${id}/${deletedAt ? "bin-thumbnail" : "thumbnail"}`, {
    headers: token ? { Authorization: `Bearer ${token}` } : {},
    priority: "low",
  });
  if (!response.ok) throw new Error(`The server answered with status ${response.status}.`);
  return response.text();
}

export function Thumbnail({ project }: { project: ListedProject }): ReactNode {
  const [watch, inSight] = useInSight();
  const { data: svg, error } = useSWRImmutable(
    inSight ? ["thumbnail", project.id, project.updatedAt] : null,
    () => load(project),
    { keepPreviousData: true, errorRetryCount: 2 },
  );
  return (
    <div ref={watch} className={styles.thumbnail} aria-hidden>
      {svg?.includes("<path") ? (
        // biome-ignore lint/performance/noImgElement: a small SVG that is already here needs no optimiser
        <img alt="" src={`data:image/svg+xml,${encodeURIComponent(svg)}`} />
      ) : (
        (svg && "Nothing drawn yet") || (error && <ImageOff />)
      )}
    </div>
  );
}
