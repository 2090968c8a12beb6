import { defineConfig } from "@playwright/test";
import { browserLaunchOptions } from "./e2e/support/browser";

// A development server compiles each page when it is first asked for.
const isDev = Boolean(process.env.DC_DESK_TEST_URL || process.env.DC_DESK_TEST_DEV);

// Some tests run operations in their own process, whose log would break up the list of results.
process.env.DC_DESK_LOG_LEVEL ??= "silent";

export default defineConfig({
  testDir: "e2e",
  testMatch: "**/*.spec.ts",
  globalSetup: "./e2e/support/build.ts",
  // Each spec file has a server and a database of its own, so files run side by side and their tests in order.
  workers: isDev ? 1 : 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // These limits catch a hang. They are generous so that a busy machine fails nothing.
  timeout: isDev ? 600_000 : 240_000,
  expect: { timeout: isDev ? 60_000 : 20_000 },
  use: {
    launchOptions: browserLaunchOptions(),
    viewport: { width: 1440, height: 900 },
    actionTimeout: isDev ? 90_000 : 30_000,
    screenshot: "only-on-failure",
  },
});
