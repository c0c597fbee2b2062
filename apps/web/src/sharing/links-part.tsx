import { Link2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "../ui/button.tsx";
import { useAction } from "../ui/use-action.ts";
import { useLiveProject } from "../workspace/live-project.ts";
import { ensureLink } from "./calls.ts";
import { copyAndSay } from "./clipboard.ts";
import { ExpirySelect } from "./expiry-select.tsx";
import { LinkRow } from "./link-row.tsx";
import { GRANTED_ROLES, type GrantedRole, ROLES } from "./roles.ts";
import styles from "./share.module.css";
import { Placeholder } from "./sheet.tsx";
import { useLinks } from "./use-links.ts";

const LOOPBACK_HOSTS = ["localhost", "127.0.0.1", "[::1]"];
const LIVE_OFFERS = GRANTED_ROLES.map((role) => ({ role, name: `${ROLES[role].name} link` }));
const VERSION_OFFERS = [{ role: "viewer" as const, name: "Version link" }];

/** Makes and lists links: all of the project's, or those to one version. */
export function LinksPart({ versionId }: { versionId?: string }): ReactNode {
  const { api } = useLiveProject();
  const { links: all, error, reload } = useLinks();
  const [expiresAt, setExpiresAt] = useState<string | null>(null);
  const action = useAction();
  const links = all?.filter(({ version }) => versionId === undefined || version?.id === versionId).reverse();

  async function urlFor(role: GrantedRole): Promise<string> {
    const { url } = await ensureLink(api, { role, expiresAt, versionId });
    await reload();
    return url;
  }

  return (
    <>
      <div className={styles.controls}>
        <p className={styles.note}>
          {versionId
            ? "Anyone with the link sees this version as it was saved, and nothing else of the project."
            : "Anyone with a link can open the live design. Share a fixed version from Versions."}
        </p>
        <ExpirySelect label="New links expire" value={expiresAt} onChange={setExpiresAt} />
        <div className={styles.offers}>
          {(versionId ? VERSION_OFFERS : LIVE_OFFERS).map(({ role, name }, index) => (
            <Button
              key={role}
              variant={index === 0 ? "primary" : "secondary"}
              // Not `disabled`, which would drop the keyboard's focus.
              aria-busy={action.pending}
              onClick={() => action.pending || action.run(() => copyAndSay(name, urlFor(role)))}
            >
              <Link2 /> Copy {name.toLowerCase()}
            </Button>
          ))}
        </div>
        {links?.some((link) => LOOPBACK_HOSTS.includes(new URL(link.url).hostname)) && (
          <p className={styles.note}>
            These links work on this computer only. To invite others, open Tautline at an address that they
            can reach.
          </p>
        )}
      </div>
      {links?.length ? (
        <ul className={styles.list} aria-label="Links">
          {links.map((link) => (
            <LinkRow key={link.id} link={link} reload={reload} />
          ))}
        </ul>
      ) : (
        <Placeholder>{error?.message ?? (links ? "No links yet." : "Loading…")}</Placeholder>
      )}
    </>
  );
}
