import { existsSync } from "node:fs";
import path from "node:path";

/**
 * A path inside the installed package or the checkout. For the command line only: source and bundled
 * commands both lie two folders below the root, but Next's bundles do not.
 */
export function packagePath(...segments: string[]): string {
  return path.join(import.meta.dirname, "..", "..", ...segments);
}

/** An installed package is built already and ships no build scripts. */
export function isCheckout(): boolean {
  return existsSync(packagePath("scripts", "build"));
}
