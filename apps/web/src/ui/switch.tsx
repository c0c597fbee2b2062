"use client";

import { Switch as Radix } from "radix-ui";
import { type ReactNode, useId } from "react";
import styles from "./switch.module.css";

interface SwitchProps {
  label: string;
  checked: boolean;
  disabled?: boolean;
  onChange: (checked: boolean) => void;
}

export function Switch({ label, onChange, ...props }: SwitchProps): ReactNode {
  const id = useId();
  return (
    <div className={styles.row}>
      <label htmlFor={id}>{label}</label>
      <Radix.Root {...props} id={id} className={styles.track} onCheckedChange={onChange}>
        <Radix.Thumb className={styles.thumb} />
      </Radix.Root>
    </div>
  );
}
