"use client";

import { Check, ChevronDown } from "lucide-react";
import { Select as Radix } from "radix-ui";
import type { ReactNode } from "react";
import field from "./field.module.css";
import menu from "./menu.module.css";

interface SelectProps<Value extends string> {
  label: string;
  value: Value;
  options: readonly { value: Value; label: string }[];
  disabled?: boolean;
  onChange: (value: Value) => void;
}

export function Select<Value extends string>({
  label,
  options,
  onChange,
  ...props
}: SelectProps<Value>): ReactNode {
  return (
    <div className={field.field}>
      <Radix.Root {...props} onValueChange={onChange}>
        <Radix.Trigger className={field.box} aria-label={label}>
          <span className={field.label}>{label}</span>
          <span className={field.input}>
            <Radix.Value />
          </span>
          <ChevronDown className={field.label} />
        </Radix.Trigger>
        <Radix.Portal>
          <Radix.Content className={menu.menu} position="popper" align="end" sideOffset={4}>
            <Radix.Viewport>
              {options.map((option) => (
                <Radix.Item key={option.value} value={option.value} className={menu.item}>
                  <Radix.ItemText>{option.label}</Radix.ItemText>
                  <Radix.ItemIndicator className={menu.check}>
                    <Check />
                  </Radix.ItemIndicator>
                </Radix.Item>
              ))}
            </Radix.Viewport>
          </Radix.Content>
        </Radix.Portal>
      </Radix.Root>
    </div>
  );
}
