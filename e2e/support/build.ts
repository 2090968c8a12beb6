import { execFileSync } from "node:child_process";
import { packagePath } from "@/lib/platform/package-root";

/** Builds before any test's time limit starts to run. Development servers need no build. */
export default function build() {
  if (process.env.DC_DESK_TEST_URL || process.env.DC_DESK_TEST_DEV) return;
  execFileSync(process.execPath, [packagePath("scripts", "build.mjs"), "web"], { stdio: "inherit" });
}
