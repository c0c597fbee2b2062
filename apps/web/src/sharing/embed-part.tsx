import { Code } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "../ui/button.tsx";
import { Select } from "../ui/select.tsx";
import { Time } from "../ui/time.tsx";
import { useAction } from "../ui/use-action.ts";
import { currentName, useLiveProject } from "../workspace/live-project.ts";
import { ensureLink, type Link } from "./calls.ts";
import { copyAndSay } from "./clipboard.ts";
import { embedCode } from "./embed-code.ts";
import styles from "./share.module.css";
import { useLinks } from "./use-links.ts";

/** Stands for the viewer's link that never expires, whether or not it has been made yet. */
const LASTING = "lasting";

function describe({ version, expiresAt }: Link): string {
  const subject = version ? `Version “${version.name}”` : "The live design";
  if (!expiresAt) return subject;
  return `${subject}, until ${new Date(expiresAt).toLocaleDateString(undefined, { dateStyle: "medium" })}`;
}

export function EmbedPart(): ReactNode {
  const live = useLiveProject();
  const { links = [], reload } = useLinks();
  const [choice, setChoice] = useState(LASTING);
  const action = useAction();
  const usable = links.filter(({ role, expired }) => role === "viewer" && !expired);
  const others = usable.filter(({ version, expiresAt }) => version || expiresAt);
  const chosen = others.find(({ id }) => id === choice);
  const link = chosen ?? usable.find((candidate) => !others.includes(candidate));
  const codeFor = ({ url, version }: Link): string => embedCode(url, version?.name ?? currentName(live));

  async function makeCode(): Promise<string> {
    const made = await ensureLink(live.api, { role: "viewer", expiresAt: null });
    await reload();
    return codeFor(made);
  }

  return (
    <div className={styles.controls}>
      <p className={styles.note}>
        Show the design in a page of your own. Readers can try its sliders without changing anything. The code
        holds a viewer’s link, which they can open too; revoke it to end the embed.
      </p>
      <Select
        label="Show"
        value={chosen?.id ?? LASTING}
        options={[
          { value: LASTING, label: "The live design" },
          ...others.map((other) => ({ value: other.id, label: describe(other) })),
        ]}
        onChange={setChoice}
      />
      <textarea
        className={styles.code}
        aria-label="Embed code"
        readOnly
        rows={5}
        placeholder="Copying the code makes a viewer’s link for it."
        value={link ? codeFor(link) : ""}
        onFocus={(event) => event.target.select()}
      />
      {link?.expiresAt && (
        <p className={styles.note}>
          This embed stops working on <Time value={link.expiresAt} />.
        </p>
      )}
      <Button
        variant="primary"
        aria-busy={action.pending}
        onClick={() =>
          action.pending || action.run(() => copyAndSay("Embed code", link ? codeFor(link) : makeCode()))
        }
      >
        <Code /> Copy embed code
      </Button>
    </div>
  );
}
