import { afterAll, vi } from "vitest";

// Files take turns in a process, so that libraries are loaded and compiled once. Our own modules, which
// hold caches, are loaded afresh for each file, and no stub outlives the file that made it.
afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.resetModules();
});
