import { Component, type ReactNode, useEffect } from "react";
import { Button } from "../../ui/button.tsx";
import { useEditor } from "../editor-context.ts";
import styles from "../inspector/inspector.module.css";

function Fault({ name, retry }: { name: string; retry: () => void }): ReactNode {
  const { store } = useEditor();
  // The fault most likely lay in what was selected.
  useEffect(
    () => store.subscribe((now, before) => now.selection !== before.selection && retry()),
    [store, retry],
  );
  return (
    <div className={styles.section} role="alert">
      <p className={styles.note}>“{name}” could not be shown. Your design is safe.</p>
      <Button size="small" onClick={retry}>
        Try again
      </Button>
    </div>
  );
}

/** Keeps a fault in one part of a panel from taking the editor down. */
export class Boundary extends Component<{ name: string; children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  readonly retry = (): void => this.setState({ failed: false });

  override render(): ReactNode {
    return this.state.failed ? <Fault name={this.props.name} retry={this.retry} /> : this.props.children;
  }
}
