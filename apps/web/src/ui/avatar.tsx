import type { ComponentProps, ReactNode } from "react";
import styles from "./avatar.module.css";
import { classNames } from "./class-names.ts";

interface AvatarProps extends ComponentProps<"span"> {
  name: string;
  color: string;
  size?: number;
}

/** The initial of the last word, since every guest's name begins alike. */
function initial(name: string): string {
  const [letter = "?"] = name.trim().split(/\s+/).at(-1) ?? "";
  return letter.toUpperCase();
}

export function Avatar({ name, color, size = 24, className, ...props }: AvatarProps): ReactNode {
  return (
    <span
      role="img"
      aria-label={name}
      className={classNames(styles.avatar, className)}
      style={{ backgroundColor: color, width: size, height: size, fontSize: size * 0.46 }}
      {...props}
    >
      {initial(name)}
    </span>
  );
}
