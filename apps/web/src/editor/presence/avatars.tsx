import { Check } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { type CSSProperties, type ReactNode, useMemo } from "react";
import { useStore } from "zustand";
import { Avatar } from "../../ui/avatar.tsx";
import { classNames } from "../../ui/class-names.ts";
import menu from "../../ui/menu.module.css";
import { Tooltip } from "../../ui/tooltip.tsx";
import { FollowFrame } from "./follow-frame.tsx";
import { type Person, peopleOf, toggleFollowing } from "./people.ts";
import styles from "./presence.module.css";
import type { Teammates } from "./teammates.ts";

const MOST_SHOWN = 3;

interface OverflowProps {
  teammates: Teammates;
  people: Person[];
  followed: Person | undefined;
}

function Overflow({ teammates, people, followed }: OverflowProps): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className={styles.more} aria-label={`${people.length} more people`}>
        +{people.length}
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className={classNames(menu.menu, styles.everyone)} align="end" sideOffset={12}>
          <DropdownMenu.Label className={styles.caption}>Follow</DropdownMenu.Label>
          {people
            .toSorted((a, b) => a.user.name.localeCompare(b.user.name))
            .map((person) => (
              <DropdownMenu.CheckboxItem
                key={person.key}
                className={menu.item}
                textValue={person.user.name}
                checked={person === followed}
                onSelect={() => toggleFollowing(teammates, person)}
              >
                <Avatar {...person.user} size={20} aria-hidden />
                <span className={styles.name}>{person.user.name}</span>
                <DropdownMenu.ItemIndicator className={menu.check}>
                  <Check />
                </DropdownMenu.ItemIndicator>
              </DropdownMenu.CheckboxItem>
            ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

/** Everybody else. One's own avatar, which follows them, is the account menu. */
export function Avatars({ teammates }: { teammates: Teammates }): ReactNode {
  // As text, so that a change of somebody's selection renders nothing here.
  const roll = useStore(teammates.store, () => JSON.stringify(peopleOf(teammates)));
  const people = useMemo((): Person[] => JSON.parse(roll), [roll]);
  const leader = useStore(teammates.following.leader);
  const followed = people.find(({ tabs }) => tabs.some((id) => id === leader));
  const shown = people.length > MOST_SHOWN + 1 ? people.slice(0, MOST_SHOWN) : people;
  if (people.length === 0) return null;
  return (
    <>
      <ul className={styles.avatars} aria-label="People here">
        {shown.map((person) => (
          <li key={person.key}>
            <Tooltip text={`${person === followed ? "Stop following" : "Follow"} ${person.user.name}`}>
              <button
                type="button"
                className={styles.person}
                style={{ "--teammate": person.user.color } as CSSProperties}
                aria-label={`Follow ${person.user.name}`}
                aria-pressed={person === followed}
                onClick={() => toggleFollowing(teammates, person)}
              >
                <Avatar {...person.user} />
              </button>
            </Tooltip>
          </li>
        ))}
        {shown.length < people.length && (
          <li>
            <Overflow teammates={teammates} people={people.slice(shown.length)} followed={followed} />
          </li>
        )}
      </ul>
      {followed && <FollowFrame user={followed.user} following={teammates.following} />}
    </>
  );
}
