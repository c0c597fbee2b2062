import "@fontsource-variable/inter";
import "./globals.css";
import type { Metadata } from "next";
import { headers } from "next/headers";
import type { ReactNode } from "react";
import { THEME_SCRIPT } from "../ui/theme.ts";
import { Toasts } from "../ui/toasts.tsx";
import { TooltipProvider } from "../ui/tooltip.tsx";

export const metadata: Metadata = {
  description: "Shape curves together, live: pull them taut or let them slack.",
};

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  // Reading a header also has every page rendered for its request, as its scripts need that request's nonce.
  const nonce = (await headers()).get("X-Nonce") ?? undefined;
  return (
    // The script sets attributes of <html> before React sees it.
    <html lang="en" suppressHydrationWarning>
      <head>
        {/* Browsers blank the nonce attribute once they have read it. */}
        <script nonce={nonce} suppressHydrationWarning>
          {THEME_SCRIPT}
        </script>
      </head>
      <body>
        <TooltipProvider>{children}</TooltipProvider>
        <Toasts />
      </body>
    </html>
  );
}
