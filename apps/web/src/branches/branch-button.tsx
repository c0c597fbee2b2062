import { GitBranch, GitMerge } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button, IconButton } from "../ui/button.tsx";
import { Popover, PopoverList, PopoverNote } from "../ui/popover.tsx";
import { Time } from "../ui/time.tsx";
import styles from "./branches.module.css";
import { type Origin, type Relative, useFamily } from "./family.ts";
import { MergeDialog } from "./merge-dialog.tsx";

/** Shown only in a branch, or in a project that has some. */
export function BranchButton(): ReactNode {
  const { family, refresh } = useFamily();
  const [merging, setMerging] = useState(false);
  if (!family || (!family.origin && family.branches.length === 0)) return null;
  const { origin, branches } = family;

  return (
    <>
      <Popover
        title={origin ? "This is a branch" : "Branches"}
        trigger={
          // Access to the origin can end without news reaching this project.
          <IconButton label="Branches" onClick={refresh}>
            <GitBranch />
          </IconButton>
        }
      >
        {origin && <OriginNote origin={origin} onMerge={() => setMerging(true)} />}
        {branches.length > 0 && (
          <>
            <PopoverNote>Open one of this project’s branches to merge it.</PopoverNote>
            <PopoverList label="Branches" items={branches} error={undefined} empty="">
              {(branch) => (
                <a href={branch.path} className={styles.branch}>
                  <bdi className={styles.name}>{branch.name}</bdi>
                  <Lineage {...branch} />
                </a>
              )}
            </PopoverList>
          </>
        )}
      </Popover>
      {merging && origin && <MergeDialog origin={origin} onClose={() => setMerging(false)} />}
    </>
  );
}

function Lineage({ versionName, mergedAt }: Relative): ReactNode {
  return (
    <span className={styles.detail}>
      From version “<bdi>{versionName}</bdi>” ·{" "}
      {mergedAt ? (
        <>
          merged <Time value={mergedAt} />
        </>
      ) : (
        "not merged yet"
      )}
    </span>
  );
}

function obstacleOf({ deleted, path, mayMerge }: Origin): string | undefined {
  if (deleted) return "That project was deleted, so there is nothing to merge into.";
  if (!path) return "You have no access to that project. Ask its owner for a link.";
  return mayMerge ? undefined : "Only its owner and editors may merge. Share this branch with one of them.";
}

function OriginNote({ origin, onMerge }: { origin: Origin; onMerge: () => void }): ReactNode {
  const obstacle = obstacleOf(origin);
  const name = <bdi className={styles.name}>{origin.name}</bdi>;
  return (
    <>
      <p className={styles.origin}>
        <span>Branched from {origin.path ? <a href={origin.path}>{name}</a> : name}</span>
        <Lineage {...origin} />
      </p>
      {obstacle && <PopoverNote>{obstacle}</PopoverNote>}
      {origin.path && (
        <Button variant={origin.mayMerge ? "primary" : "secondary"} onClick={onMerge}>
          <GitMerge />
          <span className={styles.clipped}>
            {origin.mayMerge ? `Merge into ${origin.name}…` : "Preview the merge…"}
          </span>
        </Button>
      )}
    </>
  );
}
