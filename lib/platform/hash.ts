import { createHash } from "node:crypto";
import { canonicalJson } from "@/lib/exact/canonical";

export function sha256(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

/** The same for equal data, whatever the order of its keys. */
export function fingerprintOf(data: unknown): string {
  return sha256(canonicalJson(data));
}
