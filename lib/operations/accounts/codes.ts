import { Secret, TOTP } from "otpauth";
import { requiredText } from "@/lib/exact/schemas";
import { sha256 } from "@/lib/platform/hash";

const STEP_MS = 30_000;
const RECOVERY_CODES = 10;

function plain(code: string): string {
  return code.replace(/[\s-]/g, "").toUpperCase();
}

/** People type a code as it is shown, with its spaces or hyphens. */
export const typedCode = requiredText(40).transform(plain);

/** RFC 6238 with SHA-1, six digits and 30 seconds, which every authenticator app can do. */
export function newAuthenticator(email: string): { secret: string; uri: string } {
  const totp = new TOTP({ issuer: "DC Desk", label: email, secret: new Secret({ size: 20 }) });
  return { secret: totp.secret.base32, uri: totp.toString() };
}

/** The 30-second step that a code belongs to, or null. The phone's clock may be one step out either way. */
export function stepOfCode(secret: string, code: string, nowMs: number): number | null {
  if (!/^\d{6}$/.test(code)) return null;
  const delta = TOTP.validate({
    token: code,
    secret: Secret.fromBase32(secret),
    timestamp: nowMs,
    window: 1,
  });
  return delta === null ? null : Math.floor(nowMs / STEP_MS) + delta;
}

export function recoveryCodeHash(code: string): string {
  return sha256(plain(code));
}

/** 80 random bits each, which is beyond guessing even from the hashes. */
export function newRecoveryCodes(): string[] {
  return Array.from({ length: RECOVERY_CODES }, () =>
    new Secret({ size: 10 }).base32.replace(/(.{4})(?=.)/g, "$1-"),
  );
}
