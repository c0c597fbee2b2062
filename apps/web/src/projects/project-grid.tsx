import { type ReactNode, useEffect } from "react";
import { Button } from "../ui/button.tsx";
import { useInSight } from "./in-sight.ts";
import type { Listing, View } from "./listing.ts";
import { ProjectCard } from "./project-card.tsx";
import styles from "./projects-page.module.css";

const NOTHING: Record<View["filter"], [title: string, advice: string]> = {
  all: ["No projects", "Start a new one, or restore one from the bin."],
  mine: ["No projects of your own", "Start a new one, or duplicate one that was shared with you."],
  shared: ["Nothing is shared with you", "A project shows here when you open its link or become a member."],
  bin: ["The bin is empty", "A project stays here until you restore it or delete it for ever."],
};

interface ProjectGridProps {
  listing: Listing;
  onChanged: () => Promise<unknown>;
  onClearSearch: () => void;
}

export function ProjectGrid({ listing, onChanged, onClearSearch }: ProjectGridProps): ReactNode {
  const { projects, shown, loading, error, showMore } = listing;
  const [watchEnd, atEnd] = useInSight();

  // biome-ignore lint/correctness/useExhaustiveDependencies: one page each time that the end comes in sight
  useEffect(() => {
    if (atEnd) showMore?.();
  }, [atEnd]);

  if (error) {
    return (
      <div className={styles.nothing}>
        <h2>Your projects could not be loaded</h2>
        <p role="alert">{error.message}</p>
        <Button onClick={onChanged}>Try again</Button>
      </div>
    );
  }
  if (!projects || !shown) {
    return (
      <div role="status" aria-label="Loading projects" className={styles.grid}>
        {[1, 2, 3, 4].map((place) => (
          <div key={place} className={styles.placeholder} />
        ))}
      </div>
    );
  }
  if (projects.length === 0) {
    const search = shown.search.trim();
    const [title, advice] = search
      ? [`No project here matches “${search}”`, "Search looks for each word in the project’s name."]
      : NOTHING[shown.filter];
    return (
      <div role="status" className={styles.nothing}>
        <h2>{title}</h2>
        <p>{advice}</p>
        {search && <Button onClick={onClearSearch}>Clear search</Button>}
      </div>
    );
  }
  return (
    <>
      {shown.filter === "bin" && <small>{NOTHING.bin[1]} Until it is restored, nobody can open it.</small>}
      <ul className={styles.grid} aria-label="Projects" aria-busy={loading}>
        {projects.map((project) => (
          <ProjectCard key={project.id} project={project} sort={shown.sort} onChanged={onChanged} />
        ))}
      </ul>
      {showMore && (
        <Button ref={watchEnd} className={styles.more} onClick={showMore}>
          Show more
        </Button>
      )}
    </>
  );
}
