import type { ReactNode } from "react";

/** One cable between two anchors: slack, and pulled taut. */
export function Logo({ size = 24 }: { size?: number }): ReactNode {
  return (
    <svg width={size} height={size} viewBox="0 0 32 32" aria-hidden="true">
      <rect width="32" height="32" rx="8" fill="var(--accent)" />
      <g fill="none" stroke="var(--on-accent)" strokeLinecap="round">
        <path d="M7.5 18C13 29 23 27 24.5 9" strokeWidth="1.75" opacity="0.5" />
        <path d="M7.5 18 24.5 9" strokeWidth="2.25" />
      </g>
      <g fill="var(--on-accent)">
        <circle cx="7.5" cy="18" r="2.75" />
        <circle cx="24.5" cy="9" r="2.75" />
      </g>
    </svg>
  );
}
