import { Tabs } from "radix-ui";
import { type ReactNode, useState } from "react";
import { Button } from "../ui/button.tsx";
import { currentName, type LiveProject, useConnectionState } from "../workspace/live-project.ts";
import { EmbedPart } from "./embed-part.tsx";
import { LinksPart } from "./links-part.tsx";
import { OwnAccess } from "./own-access.tsx";
import { PeoplePart } from "./people-part.tsx";
import styles from "./share.module.css";
import { Sheet } from "./sheet.tsx";

const PARTS = { Links: <LinksPart />, People: <PeoplePart />, Embed: <EmbedPart /> };

/** The owner manages everyone's access. The others see their own. */
export function Share({ live }: { live: LiveProject }): ReactNode {
  const role = useConnectionState(live.connection, "role");
  const [open, setOpen] = useState(false);
  if (role !== "owner") return role && <OwnAccess live={live} role={role} />;

  return (
    <>
      <Button variant="primary" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Share
      </Button>
      {open && (
        <Sheet title={`Share “${currentName(live)}”`} onClose={() => setOpen(false)}>
          <Tabs.Root defaultValue="Links" className={styles.part}>
            <Tabs.List className={styles.tabs} aria-label="Ways to share">
              {Object.keys(PARTS).map((name) => (
                <Tabs.Trigger key={name} value={name}>
                  {name}
                </Tabs.Trigger>
              ))}
            </Tabs.List>
            {Object.entries(PARTS).map(([name, part]) => (
              <Tabs.Content key={name} value={name} className={styles.part} tabIndex={-1}>
                {part}
              </Tabs.Content>
            ))}
          </Tabs.Root>
        </Sheet>
      )}
    </>
  );
}
