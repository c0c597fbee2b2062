import "@fontsource-variable/inter";
import "./globals.css";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { THEME_SCRIPT } from "../ui/theme.ts";
import { Toasts } from "../ui/toasts.tsx";
import { TooltipProvider } from "../ui/tooltip.tsx";

export const metadata: Metadata = {
  description: "Shape curves together, live: pull them taut or let them slack.",
};

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    // The script sets attributes of <html> before React sees it.
    <html lang="en" suppressHydrationWarning>
      <head>
        <script>{THEME_SCRIPT}</script>
      </head>
      <body>
        <TooltipProvider>{children}</TooltipProvider>
        <Toasts />
      </body>
    </html>
  );
}
