"use client";

import { Slot } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";
import styles from "./button.module.css";
import { classNames } from "./class-names.ts";
import { Tooltip } from "./tooltip.tsx";

interface ButtonProps extends ComponentProps<"button"> {
  variant?: "primary" | "secondary" | "ghost" | "danger";
  size?: "small" | "medium" | "large";
  /** Lends the look to the one child, such as a link, instead of rendering a button. */
  asChild?: boolean;
}

export function Button({
  variant = "secondary",
  size = "medium",
  asChild,
  className,
  ...props
}: ButtonProps): ReactNode {
  const look = {
    className: classNames(styles.button, className),
    "data-variant": variant,
    "data-size": size,
  };
  return asChild ? <Slot.Root {...look} {...props} /> : <button type="button" {...look} {...props} />;
}

interface IconButtonProps extends Omit<ButtonProps, "asChild"> {
  /** The accessible name, and the tooltip's text. */
  label: string;
  shortcut?: string;
  /** Leave it out unless the button is a toggle. */
  pressed?: boolean;
}

/** A square button whose child is an icon. */
export function IconButton({ label, shortcut, pressed, className, ...props }: IconButtonProps): ReactNode {
  return (
    <Tooltip text={label} shortcut={shortcut}>
      <Button
        variant="ghost"
        className={classNames(styles.square, className)}
        aria-label={label}
        aria-pressed={pressed}
        {...props}
      />
    </Tooltip>
  );
}
