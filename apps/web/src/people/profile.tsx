import { type CSSProperties, type ReactNode, useState } from "react";
import { Dialog } from "../ui/dialog.tsx";
import { Field } from "./form.tsx";
import styles from "./people.module.css";
import { type Profile, saveProfile } from "./user.ts";

/** In the order of the server's colours. */
// biome-ignore format: a list of words reads better in rows
const COLOR_NAMES = [
  "Red", "Orange", "Ochre", "Olive", "Green", "Teal", "Cyan", "Blue", "Violet", "Purple", "Pink", "Slate",
];

interface ProfileDialogProps {
  profile: Profile;
  colors: string[];
  onClose: () => void;
}

export function ProfileDialog({ profile, colors, onClose }: ProfileDialogProps): ReactNode {
  const [name, setName] = useState(profile.name);
  const [color, setColor] = useState(profile.color);
  return (
    <Dialog
      title="Name and colour"
      description="Teammates see them on your cursor, comments and versions."
      confirm="Save"
      onConfirm={() => saveProfile({ name, color })}
      onClose={onClose}
    >
      <Field
        label="Name"
        autoComplete="name"
        maxLength={64}
        value={name}
        onChange={({ target }) => setName(target.value)}
      />
      <fieldset className={styles.colors}>
        <legend>Colour</legend>
        {colors.map((choice, index) => (
          <input
            key={choice}
            type="radio"
            name="color"
            aria-label={COLOR_NAMES[index] ?? choice}
            style={{ "--choice": choice } as CSSProperties}
            checked={choice === color}
            onChange={() => setColor(choice)}
          />
        ))}
      </fieldset>
    </Dialog>
  );
}
