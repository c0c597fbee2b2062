"use client";

import { type ComponentProps, type ReactNode, useId } from "react";
import { classNames } from "./class-names.ts";
import styles from "./field.module.css";

export interface TextFieldProps extends ComponentProps<"input"> {
  label: string;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  /** Why the text cannot be accepted; shown under the field. */
  error?: string;
}

export function TextField({ label, hideLabel, error, className, ...props }: TextFieldProps): ReactNode {
  const errorId = useId();
  return (
    <div className={classNames(styles.field, className)}>
      <label className={styles.box}>
        {!hideLabel && <span className={styles.label}>{label}</span>}
        <input
          className={styles.input}
          autoComplete="off"
          spellCheck={false}
          aria-label={label}
          aria-invalid={error ? true : undefined}
          aria-describedby={error ? errorId : undefined}
          {...props}
        />
      </label>
      {error && (
        <p id={errorId} role="alert" className={styles.error}>
          {error}
        </p>
      )}
    </div>
  );
}
