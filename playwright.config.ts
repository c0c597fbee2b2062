import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/chromium.js";

// There is no webServer: e2e/support/server.ts gives each worker the built server, which tests may restart.
export default defineConfig({
  testDir: "e2e",
  testMatch: "*.spec.ts",
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  workers: 2,
  // Generous, because a timeout is there to end a hang and not to measure speed.
  timeout: 180_000,
  expect: { timeout: 20_000 },
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 20_000,
    launchOptions: { executablePath: findChromium() },
    screenshot: "only-on-failure",
  },
});
