import { randomInt } from "node:crypto";
import type { IsoDate } from "@/lib/exact/dates";
import { requiredText } from "@/lib/exact/schemas";
import { fingerprintOf } from "@/lib/platform/hash";
import type { Grid } from "@/lib/rules/cells";
import type { Bar } from "@/lib/rules/election";
import type { Context } from "../base/context";
import { isKeyed, type Channel } from "./receipt";

/** An election on its way in, from a browser, the API or the desk's keyboard. */
export interface Submission {
  context: Context;
  roundId: string;
  supplierId: string;
  receivedAt: Date;
  /** The trading date that the sender meant, if it named one. */
  date?: IsoDate;
  channel: Channel;
  signatory: string;
  percent: Grid;
  /** What is known against it before the supplier's papers are looked at. */
  bar: Bar | null;
  /** Made by the sender, so that a retry finds the first attempt. */
  idempotencyKey: string;
  scan?: { id: string; sha256: string };
}

export const idempotencyKey = requiredText(200);

/** What must be the same for a submission to be a retry. The server's own stamp differs between attempts. */
export function inputHashOf({ roundId, percent, channel, receivedAt, bar }: Submission): string {
  const keyed = isKeyed({ channel });
  return fingerprintOf({ roundId, percent, keyed: keyed && { receivedAt, bar } });
}

// No letter that is easily misread or misheard.
const ALPHABET = "23456789ACDEFHJKLMNPQRTUVWXY";

export function newReference(date: IsoDate): string {
  const letters = Array.from({ length: 8 }, () => ALPHABET.charAt(randomInt(ALPHABET.length)));
  return `E${date.replaceAll("-", "").slice(2)}-${letters.join("")}`;
}
