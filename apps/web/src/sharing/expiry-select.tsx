import { type ReactNode, useState } from "react";
import { Dialog } from "../ui/dialog.tsx";
import { Select } from "../ui/select.tsx";
import { TextField } from "../ui/text-field.tsx";

interface ExpirySelectProps {
  label: string;
  /** An ISO time, or null for never. */
  value: string | null;
  onChange: (value: string | null) => void;
}

const HOUR_MS = 3_600_000;
const WEEK_HOURS = 7 * 24;
const SPANS = [
  { value: "1", label: "In 1 hour" },
  { value: "24", label: "In 1 day" },
  { value: `${WEEK_HOURS}`, label: "In 7 days" },
  { value: `${30 * 24}`, label: "In 30 days" },
];
const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

function inHours(hours: number): Date {
  return new Date(Date.now() + hours * HOUR_MS);
}

/** As a datetime-local field wants it. */
function localText(date: Date): string {
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

export function ExpirySelect({ label, value, onChange }: ExpirySelectProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const options = [
    ...(value ? [{ value: "set", label: TIME.format(new Date(value)) }] : []),
    { value: "never", label: "Never" },
    ...SPANS,
    { value: "date", label: "On a date…" },
  ];

  function choose(choice: string): void {
    if (choice === "never") onChange(null);
    else if (choice === "date") {
      setTyped(localText(value && Date.parse(value) > Date.now() ? new Date(value) : inHours(WEEK_HOURS)));
    } else if (SPANS.some((span) => span.value === choice)) onChange(inHours(Number(choice)).toISOString());
  }

  async function takeTyped(text: string): Promise<void> {
    if (!(Date.parse(text) > Date.now())) throw new Error("A link’s expiry must be in the future.");
    onChange(new Date(text).toISOString());
  }

  return (
    <>
      <Select label={label} value={value ? "set" : "never"} options={options} onChange={choose} />
      {typed !== undefined && (
        <Dialog
          title="When should the link expire?"
          description="It then stops working, even for people who have it open. The time is in your own zone."
          confirm="Set expiry"
          onConfirm={() => takeTyped(typed)}
          onClose={() => setTyped(undefined)}
        >
          <TextField
            label="Date and time"
            type="datetime-local"
            required
            min={localText(new Date())}
            max="9998-12-31T23:59"
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
        </Dialog>
      )}
    </>
  );
}
