import { defineConfig } from "vitest/config";

const exclude = ["**/node_modules/**", "dist/**", ".next*/**", "e2e/**"];

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    env: { DC_DESK_LOG_LEVEL: process.env.DC_DESK_LOG_LEVEL ?? "error" },
    // The default leaves a core idle, which on two cores is half the machine.
    maxWorkers: "100%",
    isolate: false,
    setupFiles: ["test/support/fresh-modules.ts"],
    // These limits catch a hang. They are generous so that a busy machine fails nothing.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    projects: [
      {
        extends: true,
        test: { name: "unit", include: ["**/*.test.{ts,tsx}"], exclude: [...exclude, "**/*.db.test.ts"] },
      },
      {
        extends: true,
        test: {
          name: "db",
          include: ["**/*.db.test.ts"],
          exclude,
          globalSetup: "test/support/database-cluster.ts",
          setupFiles: ["test/support/database-per-file.ts"],
        },
      },
    ],
  },
});
