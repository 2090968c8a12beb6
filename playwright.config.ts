import { defineConfig } from "@playwright/test";
import { browserLaunchOptions } from "./e2e/support/browser";

// A development server compiles each page when it is first asked for.
const isDev = Boolean(process.env.DC_DESK_TEST_URL || process.env.DC_DESK_TEST_DEV);

// Some tests run operations in their own process, whose log would break up the list of results.
process.env.DC_DESK_LOG_LEVEL ??= "silent";

/** These start first, so that no long file is left running alone at the end. */
const LONG =
  /[\\/](access|accessibility|accounts|delivery|faults|live-round|reports|round|set-up|tools-tagging|uploads)\.spec\.ts$/;

export default defineConfig({
  testDir: "e2e",
  testMatch: "**/*.spec.ts",
  projects: [
    { name: "long", testMatch: LONG },
    { name: "short", testIgnore: LONG },
  ],
  globalSetup: "./e2e/support/prepare.ts",
  // Each spec file has a server and a database of its own, so files run side by side and their tests in order.
  // The third keeps two cores busy while another waits for a job, a mail or a restart.
  workers: isDev ? 1 : 3,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // These limits catch a hang. They are generous so that a busy machine fails nothing.
  timeout: isDev ? 600_000 : 240_000,
  expect: { timeout: isDev ? 60_000 : 20_000 },
  use: {
    launchOptions: browserLaunchOptions(),
    // A file's tests take turns in one tab, emptied of cookies, storage and routes, so its scripts are compiled once.
    reuseContext: true,
    viewport: { width: 1440, height: 900 },
    actionTimeout: isDev ? 90_000 : 30_000,
    screenshot: "only-on-failure",
  },
});
