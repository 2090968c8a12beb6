import { hash, verify } from "@node-rs/argon2";
import { z } from "zod";
import { randomToken } from "./random-token";

/** Argon2id, the library's default, with 19 MiB and two passes. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

export const typedPassword = z.string().max(200, "must have at most 200 characters");

/** Check these with `typedTwice` too. */
export const newPasswordFields = {
  password: typedPassword
    .min(12, "must have at least 12 characters")
    .refine(
      (text) => text.length < 12 || new Set(text).size >= 5,
      "must have at least 5 different characters",
    ),
  passwordAgain: typedPassword,
};

export const typedTwice = z.refine<{ password: string; passwordAgain: string }>(
  ({ password, passwordAgain }) => password === passwordAgain,
  { path: ["passwordAgain"], error: "must be the same as the password above" },
);

// Keyboards differ in how they encode an accented letter.
function normalised(password: string): string {
  return password.normalize("NFKC");
}

export function hashPassword(password: string): Promise<string> {
  return hash(normalised(password), COST);
}

/** Does the same work when there is no hash, so that the time taken does not show who has an account. */
export async function passwordMatches(passwordHash: string | null, password: string): Promise<boolean> {
  if (passwordHash !== null) return verify(passwordHash, normalised(password));
  await hashPassword(randomToken());
  return false;
}
