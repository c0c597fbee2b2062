import { UserMinus } from "lucide-react";
import { type FormEvent, type ReactNode, useState } from "react";
import { toast } from "sonner";
import { Avatar } from "../ui/avatar.tsx";
import { Button, IconButton } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { TextField } from "../ui/text-field.tsx";
import { useAction } from "../ui/use-action.ts";
import { useLive, useLiveProject } from "../workspace/live-project.ts";
import { type Collaborator, listMembers } from "./calls.ts";
import { copyAndSay } from "./clipboard.ts";
import { RoleSelect } from "./role-select.tsx";
import { type GrantedRole, ROLES } from "./roles.ts";
import styles from "./share.module.css";
import { Placeholder } from "./sheet.tsx";
import { useLinks } from "./use-links.ts";

export function PeoplePart(): ReactNode {
  const live = useLiveProject();
  const { data: members, error, mutate } = useLive(live, "members", () => listMembers(live.api));
  const { visitors = [], total = 0, reload } = useLinks();
  const [removing, setRemoving] = useState<Collaborator>();
  const action = useAction();

  async function send(method: "POST" | "PATCH" | "DELETE", path: string, body?: object): Promise<void> {
    await live.api.request(method, path, body);
    await Promise.all([mutate(), reload()]);
  }

  return (
    <>
      <InviteForm invite={(email, role) => send("POST", "/members", { email, role })} />
      {!members && <Placeholder>{error?.message ?? "Loading…"}</Placeholder>}
      <div className={styles.list} hidden={!members}>
        <h3 className={styles.group}>Members</h3>
        <ul aria-label="Members">
          {members?.map((person) => (
            <PersonRow key={person.id} person={person}>
              {person.role === "owner" ? (
                <span className={styles.note}>Owner</span>
              ) : (
                <>
                  <RoleSelect
                    value={person.role}
                    onChange={(role) => action.run(() => send("PATCH", `/members/${person.id}`, { role }))}
                  />
                  <IconButton
                    label={`Remove ${person.name}`}
                    size="small"
                    onClick={() => setRemoving(person)}
                  >
                    <UserMinus />
                  </IconButton>
                </>
              )}
            </PersonRow>
          ))}
        </ul>
        {visitors.length > 0 && (
          <>
            <h3 className={styles.group}>Came by a link</h3>
            <ul aria-label="Came by a link">
              {visitors.map((person) => (
                <PersonRow key={person.id} person={person}>
                  <span className={styles.note}>{ROLES[person.role].name}</span>
                  <Button
                    size="small"
                    aria-label={`Make member: ${person.name}`}
                    onClick={() =>
                      action.run(() => send("POST", `/visitors/${person.id}/admit`, { role: person.role }))
                    }
                  >
                    Make member
                  </Button>
                </PersonRow>
              ))}
            </ul>
            {total > visitors.length && <p className={styles.group}>And {total - visitors.length} more</p>}
          </>
        )}
      </div>
      {removing && (
        <Dialog
          title={`Remove ${removing.name}?`}
          description="They lose their role at once. Any link that they hold keeps working until you revoke it."
          confirm="Remove member"
          danger
          onConfirm={() => send("DELETE", `/members/${removing.id}`)}
          onClose={() => setRemoving(undefined)}
        />
      )}
    </>
  );
}

function InviteForm({ invite }: { invite: (email: string, role: GrantedRole) => Promise<void> }): ReactNode {
  const { api } = useLiveProject();
  const [email, setEmail] = useState("");
  const [role, setRole] = useState<GrantedRole>("editor");
  const [refusal, setRefusal] = useState<string>();
  const action = useAction();

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (action.pending) return;
    action.run(() =>
      invite(email, role).then(
        () => {
          setEmail("");
          toast.success(`${email} is now a member`);
        },
        (error: Error) => setRefusal(error.message),
      ),
    );
  }

  return (
    <div className={styles.controls}>
      <form className={styles.invite} onSubmit={submit}>
        <TextField
          label="Email"
          hideLabel
          placeholder="Email of an account"
          type="email"
          required
          value={email}
          error={refusal}
          onChange={(event) => {
            setEmail(event.target.value);
            setRefusal(undefined);
          }}
        />
        <RoleSelect value={role} onChange={setRole} />
        <Button type="submit" variant="primary" size="small" aria-busy={action.pending}>
          Invite
        </Button>
      </form>
      <p className={styles.note}>
        Members need no link: they find the project under “Shared with me”, or at its own address.{" "}
        <button
          type="button"
          className={styles.inline}
          onClick={() => copyAndSay("Address", `${location.origin}/p/${api.projectId}`)}
        >
          Copy address
        </button>
      </p>
    </div>
  );
}

function PersonRow({ person, children }: { person: Collaborator; children: ReactNode }): ReactNode {
  const { name, color, email } = person;
  return (
    <li className={styles.person}>
      <Avatar name={name} color={color} size={28} aria-hidden />
      <p className={styles.who}>
        <strong title={name}>
          <bdi>{name}</bdi>
        </strong>
        <span title={email ?? undefined}>{email ?? "Guest"}</span>
      </p>
      {children}
    </li>
  );
}
