"use client";

import type { ReactNode } from "react";
import { Toaster } from "sonner";
import styles from "./toasts.module.css";

/** Shows what is passed to sonner's `toast`, clear of the editor's toolbar. */
export function Toasts(): ReactNode {
  return (
    <Toaster
      expand
      position="bottom-center"
      offset={104}
      mobileOffset={{ bottom: 160 }}
      toastOptions={{ unstyled: true, className: styles.toast }}
    />
  );
}
