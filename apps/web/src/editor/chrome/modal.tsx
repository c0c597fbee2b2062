import { Dialog as Radix } from "radix-ui";
import { type ReactNode, useState } from "react";
import dialog from "../../ui/dialog.module.css";
import { useEditor } from "../editor-context.ts";
import { returnFocus } from "./focus.ts";
import { openDialog } from "./popups.ts";

/** The frame of the dialog that `openDialog` names. Its children include the `Dialog.Title`. */
export function Modal({ className, children }: { className?: string; children: ReactNode }): ReactNode {
  const editor = useEditor();
  const [opener] = useState(() => document.activeElement);
  return (
    <Radix.Root open onOpenChange={() => openDialog.write(editor, undefined)}>
      <Radix.Portal>
        <Radix.Overlay className={dialog.scrim} />
        <Radix.Content
          className={className}
          aria-describedby={undefined}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            returnFocus(opener);
          }}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
