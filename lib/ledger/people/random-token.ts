import { randomBytes } from "node:crypto";

/** 256 bits, safe in an address or a cookie. Store only its hash. */
export function randomToken(): string {
  return randomBytes(32).toString("base64url");
}
