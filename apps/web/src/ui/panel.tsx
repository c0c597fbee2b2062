import type { ComponentProps, ReactNode } from "react";
import { classNames } from "./class-names.ts";
import styles from "./panel.module.css";

/** The surface that floats over the canvas. Its place and inner layout are the caller's. */
export function Panel({ className, ...props }: ComponentProps<"div">): ReactNode {
  return <div data-panel className={classNames(styles.panel, className)} {...props} />;
}
