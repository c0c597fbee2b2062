import { type ComponentProps, type FormEvent, type ReactNode, useId, useState } from "react";
import { Button } from "../ui/button.tsx";
import styles from "./people.module.css";

interface FormProps {
  submit: string;
  /** Gets the fields by name. If it rejects, the form says why and keeps what was typed. */
  onSubmit: (fields: Record<string, string>) => Promise<unknown>;
  children: ReactNode;
}

export function Form({ submit, onSubmit, children }: FormProps): ReactNode {
  const [{ pending, error }, setState] = useState<{ pending?: true; error?: string }>({});

  async function send(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (pending) return;
    const form = event.currentTarget;
    setState({ pending: true });
    try {
      await onSubmit(Object.fromEntries(new FormData(form)) as Record<string, string>);
      form.reset();
      setState({});
    } catch (failure) {
      setState({ error: (failure as Error).message });
    }
  }

  return (
    <form className={styles.form} method="post" onSubmit={send}>
      {children}
      {error && (
        <p role="alert" className={styles.error}>
          {error}
        </p>
      )}
      <Button type="submit" variant="primary" aria-disabled={pending}>
        {submit}
      </Button>
    </form>
  );
}

export function Field({
  label,
  hint,
  ...props
}: ComponentProps<"input"> & { label: string; hint?: string }): ReactNode {
  const id = useId();
  return (
    <div className={styles.field}>
      <label htmlFor={id}>{label}</label>
      <input id={id} required spellCheck={false} aria-describedby={hint && `${id}-hint`} {...props} />
      {hint && <p id={`${id}-hint`}>{hint}</p>}
    </div>
  );
}

export function EmailField(): ReactNode {
  return <Field label="Email" name="email" type="email" autoComplete="username" maxLength={254} />;
}

export function NewPasswordField({ label }: { label: string }): ReactNode {
  return (
    <Field
      label={label}
      hint="8 to 128 characters."
      name="password"
      type="password"
      autoComplete="new-password"
      minLength={8}
    />
  );
}
