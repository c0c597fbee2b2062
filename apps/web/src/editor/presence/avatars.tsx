import type { ReactNode } from "react";
import { useStore } from "zustand";
import { useShallow } from "zustand/shallow";
import { Avatar } from "../../ui/avatar.tsx";
import { Tooltip } from "../../ui/tooltip.tsx";
import styles from "./presence.module.css";
import type { Teammate, Teammates } from "./teammates.ts";

const MOST_SHOWN = 4;

function TeammateAvatar({ teammates, id }: { teammates: Teammates; id: number }): ReactNode {
  const user = useStore(
    teammates.store,
    useShallow((all) => all.get(id)?.user),
  );
  return (
    user && (
      <Tooltip text={user.name}>
        <Avatar {...user} />
      </Tooltip>
    )
  );
}

export function Avatars({ teammates, user }: { teammates: Teammates; user: Teammate["user"] }): ReactNode {
  const ids = useStore(
    teammates.store,
    useShallow((all) => [...all.keys()]),
  );
  return (
    <ul className={styles.avatars} aria-label="People here">
      {ids.length > MOST_SHOWN && <li className={styles.more}>+{ids.length - MOST_SHOWN}</li>}
      {ids.slice(0, MOST_SHOWN).map((id) => (
        <li key={id}>
          <TeammateAvatar teammates={teammates} id={id} />
        </li>
      ))}
      <li>
        <Tooltip text={`${user.name} (you)`}>
          <Avatar name={user.name} color={user.color} />
        </Tooltip>
      </li>
    </ul>
  );
}
