import { LIMITS } from "@tautline/document";
import type { ReactNode } from "react";
import { Button } from "../ui/button.tsx";
import { Select } from "../ui/select.tsx";
import { TextField } from "../ui/text-field.tsx";
import { FILTERS, SORTS, type View } from "./listing.ts";
import styles from "./projects-page.module.css";

function optionsOf<Value extends string>(labels: Record<Value, string>): { value: Value; label: string }[] {
  return (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));
}

interface ViewControlsProps {
  view: View;
  onChange: (change: Partial<View>) => void;
}

export function ViewControls({ view, onChange }: ViewControlsProps): ReactNode {
  return (
    <div className={styles.controls}>
      <nav className={styles.filters} aria-label="Kinds of project">
        {optionsOf(FILTERS).map(({ value, label }) => (
          <Button
            key={value}
            variant="ghost"
            aria-pressed={value === view.filter}
            onClick={() => onChange({ filter: value })}
          >
            {label}
          </Button>
        ))}
      </nav>
      <div className={styles.find}>
        <TextField
          type="search"
          label="Search projects"
          hideLabel
          placeholder="Search projects"
          maxLength={LIMITS.nameLength}
          value={view.search}
          onChange={(event) => onChange({ search: event.target.value })}
        />
        <Select
          label="Sort"
          value={view.sort}
          options={optionsOf(SORTS)}
          onChange={(sort) => onChange({ sort })}
        />
      </div>
    </div>
  );
}
