import { Copy } from "lucide-react";
import { type ReactNode, useState } from "react";
import { toast } from "sonner";
import useSWR from "swr";
import { request } from "../api/request.ts";
import { copyText } from "../sharing/clipboard.ts";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Time } from "../ui/time.tsx";
import { Field, Form } from "./form.tsx";
import styles from "./people.module.css";

interface PersonalToken {
  id: string;
  name: string;
  createdAt: string;
  lastUsedAt: string | null;
}

function NewToken({ token }: { token: string }): ReactNode {
  async function copy(): Promise<void> {
    if (await copyText(Promise.resolve(token))) toast("Token copied");
    else toast.error("This browser gives no clipboard here. Select the token and copy it.");
  }

  return (
    <div className={styles.fresh}>
      <Field
        label="Your new token"
        hint="Copy it now. It is never shown again."
        className={styles.secret}
        readOnly
        autoFocus
        value={token}
        onFocus={({ target }) => target.select()}
      />
      <Button onClick={copy}>
        <Copy /> Copy
      </Button>
    </div>
  );
}

export function Tokens({ userId }: { userId: string }): ReactNode {
  const { data, error, mutate } = useSWR<{ tokens: PersonalToken[] }, Error>(["people/tokens", userId], () =>
    request<{ tokens: PersonalToken[] }>("GET", "/me/tokens"),
  );
  const [fresh, setFresh] = useState<{ id: string; token: string }>();
  const [revoking, setRevoking] = useState<PersonalToken>();

  async function create(body: object): Promise<void> {
    setFresh(await request<{ id: string; token: string }>("POST", "/me/tokens", { body }));
    await mutate();
  }

  async function revoke(id: string): Promise<void> {
    await request("DELETE", `/me/tokens/${id}`);
    if (fresh?.id === id) setFresh(undefined);
    await mutate();
  }

  return (
    <>
      <Form submit="Create token" onSubmit={create}>
        <Field
          label="Token name"
          name="name"
          placeholder="What will use it"
          autoComplete="off"
          maxLength={200}
        />
      </Form>
      {fresh && <NewToken key={fresh.id} token={fresh.token} />}
      {error && (
        <p role="alert" className={styles.error}>
          {error.message}
        </p>
      )}
      {data && data.tokens.length > 0 && (
        <ul className={styles.tokens} aria-label="Personal tokens">
          {data.tokens.map((token) => (
            <li key={token.id} className={styles.row}>
              <div className={styles.text}>
                <strong>{token.name}</strong>
                <span className={styles.muted}>
                  Created <Time value={token.createdAt} /> ·{" "}
                  {token.lastUsedAt ? (
                    <>
                      Last used <Time value={token.lastUsedAt} />
                    </>
                  ) : (
                    "Never used"
                  )}
                </span>
              </div>
              <Button aria-label={`Revoke ${token.name}`} onClick={() => setRevoking(token)}>
                Revoke
              </Button>
            </li>
          ))}
        </ul>
      )}
      {revoking && (
        <Dialog
          title={`Revoke “${revoking.name}”?`}
          description="Scripts that use it lose their access at once."
          confirm="Revoke"
          danger
          onConfirm={() => revoke(revoking.id)}
          onClose={() => setRevoking(undefined)}
        />
      )}
    </>
  );
}
