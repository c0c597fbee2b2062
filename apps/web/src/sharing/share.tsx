import { Copy, Eye, Link2, type LucideIcon, MessageCircle, Pencil } from "lucide-react";
import { type ReactNode, useState } from "react";
import { toast } from "sonner";
import type { Link, LinkRole } from "../api/client.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Popover, PopoverList, PopoverNote } from "../ui/popover.tsx";
import { TextField } from "../ui/text-field.tsx";
import { Time } from "../ui/time.tsx";
import { useAction } from "../ui/use-action.ts";
import { type LiveProject, useLive } from "../workspace/live-project.ts";
import { copyText } from "./clipboard.ts";
import styles from "./share.module.css";

const LINKS: Record<LinkRole, { name: string; Icon: LucideIcon }> = {
  editor: { name: "Editor link", Icon: Pencil },
  commenter: { name: "Commenter link", Icon: MessageCircle },
  viewer: { name: "Viewer link", Icon: Eye },
};
const OFFERED_ROLES = ["editor", "viewer"] as const;
const LOOPBACK_HOSTS = ["localhost", "127.0.0.1", "[::1]"];

export function Share({ live }: { live: LiveProject }): ReactNode {
  return (
    <Popover title="Share" trigger={<Button variant="primary">Share</Button>}>
      <ShareLinks live={live} />
    </Popover>
  );
}

async function copyLink(role: LinkRole, url: Promise<string>): Promise<void> {
  const [copied] = await Promise.all([copyText(url), url]);
  if (copied) toast.success(`${LINKS[role].name} copied`);
  else toast.info("The clipboard is not available here. Copy the link from its field.");
}

function ShareLinks({ live }: { live: LiveProject }): ReactNode {
  const { data: links, error, mutate } = useLive(live, "links", () => live.api.listLinks());
  const [revoking, setRevoking] = useState<Link>();
  const action = useAction();

  /** Reuses a role's link, so that copying twice leaves one link to revoke and not two. */
  async function urlFor(role: LinkRole): Promise<string> {
    const existing = (await live.api.listLinks()).find((link) => link.role === role);
    const { url } = existing ?? (await live.api.createLink(role));
    await mutate();
    return url;
  }

  return (
    <>
      <PopoverNote>
        Anyone with a link can open this project, with no sign-up. Editors change it with you; viewers watch
        it live.
      </PopoverNote>
      <div className={styles.offers}>
        {OFFERED_ROLES.map((role) => (
          <Button
            key={role}
            variant={role === "editor" ? "primary" : "secondary"}
            // Not `disabled`, which would drop the keyboard's focus.
            aria-busy={action.pending}
            onClick={() => action.pending || action.run(() => copyLink(role, urlFor(role)))}
          >
            <Link2 /> Copy {role} link
          </Button>
        ))}
      </div>
      {links?.some((link) => LOOPBACK_HOSTS.includes(new URL(link.url).hostname)) && (
        <PopoverNote>
          These links work on this computer only. To invite others, open Tautline at an address that they can
          reach.
        </PopoverNote>
      )}
      <PopoverList
        label="Active links"
        items={links}
        error={error}
        empty="No links yet. Only you can open this project."
      >
        {(link) => <LinkRow link={link} onRevoke={setRevoking} />}
      </PopoverList>
      {revoking && (
        <Dialog
          title={`Revoke this ${revoking.role} link?`}
          description="It stops working at once, even for people who have it open. You can make a new link afterwards."
          confirm="Revoke link"
          danger
          onConfirm={() => live.api.revokeLink(revoking.id).then(() => mutate())}
          onClose={() => setRevoking(undefined)}
        />
      )}
    </>
  );
}

function LinkRow({ link, onRevoke }: { link: Link; onRevoke: (link: Link) => void }): ReactNode {
  const { name, Icon } = LINKS[link.role];
  return (
    <div className={styles.link}>
      <p className={styles.heading}>
        <Icon /> <strong>{name}</strong> <Time value={link.createdAt} />
      </p>
      <TextField
        label={name}
        hideLabel
        readOnly
        value={link.url}
        onFocus={(event) => event.target.select()}
      />
      <IconButton
        label="Copy this link"
        size="small"
        onClick={() => copyLink(link.role, Promise.resolve(link.url))}
      >
        <Copy />
      </IconButton>
      <Button
        variant="ghost"
        size="small"
        className={styles.revoke}
        aria-label={`Revoke ${link.role} link`}
        onClick={() => onRevoke(link)}
      >
        Revoke
      </Button>
    </div>
  );
}
