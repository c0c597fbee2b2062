import type { NextConfig } from "next";

const config: NextConfig = {
  poweredByHeader: false,
  // Pages are rendered in the process that runs the rooms, and must use its Yjs and not a second copy.
  serverExternalPackages: ["yjs"],
  agentRules: false,
  // Names the cache of pages kept for offline use, so that a new build replaces it.
  env: { BUILD_STAMP: Date.now().toString(36) },
  // The indicator would sit on top of the editor's own corner controls.
  devIndicators: false,
  // `pnpm typecheck` checks types; doing it here too would only slow the first start.
  typescript: { ignoreBuildErrors: true },
};

export default config;
