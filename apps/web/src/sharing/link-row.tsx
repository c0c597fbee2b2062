import { Copy, Eye, History, type LucideIcon, MessageCircle, Pencil } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button, IconButton } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { TextField } from "../ui/text-field.tsx";
import { Time } from "../ui/time.tsx";
import { useAction } from "../ui/use-action.ts";
import { useLiveProject } from "../workspace/live-project.ts";
import type { Link, LinkTerms } from "./calls.ts";
import { copyAndSay } from "./clipboard.ts";
import { ExpirySelect } from "./expiry-select.tsx";
import { RoleSelect } from "./role-select.tsx";
import { type GrantedRole, outranks, ROLES } from "./roles.ts";
import styles from "./share.module.css";

const ICONS: Record<GrantedRole, LucideIcon> = { editor: Pencil, commenter: MessageCircle, viewer: Eye };

export function LinkRow({ link, reload }: { link: Link; reload: () => Promise<unknown> }): ReactNode {
  const { api } = useLiveProject();
  const [revoking, setRevoking] = useState(false);
  const [raisingTo, setRaisingTo] = useState<GrantedRole>();
  const action = useAction();
  const { id, role, url, version, expired } = link;
  const name = version ? "Version link" : `${ROLES[role].name} link`;
  const Icon = version ? History : ICONS[role];

  function change(changes: Partial<LinkTerms>): Promise<unknown> {
    return api.request("PATCH", `/links/${id}`, changes).then(reload);
  }

  function chooseRole(chosen: GrantedRole): void {
    if (outranks(chosen, role)) setRaisingTo(chosen);
    else action.run(() => change({ role: chosen }));
  }

  return (
    <li className={styles.link} data-expired={expired || undefined}>
      <p className={styles.heading}>
        <Icon /> <strong>{name}</strong>
        {expired && <span className={styles.expired}>Expired</span>}
        <span className={styles.made}>
          Made <Time value={link.createdAt} />
        </span>
      </p>
      <div className={styles.address}>
        <TextField label={name} hideLabel readOnly value={url} onFocus={(event) => event.target.select()} />
        <IconButton
          label="Copy this link"
          size="small"
          disabled={expired}
          onClick={() => copyAndSay(name, url)}
        >
          <Copy />
        </IconButton>
        <Button
          variant="ghost"
          size="small"
          className={styles.danger}
          aria-label={`Revoke ${name.toLowerCase()}`}
          onClick={() => setRevoking(true)}
        >
          Revoke
        </Button>
      </div>
      <div className={styles.terms}>
        {version ? (
          <p className={styles.version} title={version.name}>
            Shows <bdi>{version.name}</bdi>
          </p>
        ) : (
          <RoleSelect value={role} onChange={chooseRole} />
        )}
        <ExpirySelect
          label="Expiry"
          value={link.expiresAt}
          onChange={(expiresAt) => action.run(() => change({ expiresAt }))}
        />
      </div>
      {raisingTo && (
        <Dialog
          title={`Let everyone with this link ${raisingTo === "editor" ? "edit" : "comment"}?`}
          description={`That includes whoever it was passed on to${role === "viewer" ? ", and the readers of any page that embeds it. Its embeds stop working" : ""}.`}
          confirm="Change role"
          onConfirm={() => change({ role: raisingTo })}
          onClose={() => setRaisingTo(undefined)}
        />
      )}
      {revoking && (
        <Dialog
          title={`Revoke this ${name.toLowerCase()}?`}
          description="It stops working at once, even for people who have it open. Members keep their access."
          confirm="Revoke link"
          danger
          onConfirm={() => api.request("DELETE", `/links/${id}`).then(reload)}
          onClose={() => setRevoking(false)}
        />
      )}
    </li>
  );
}
