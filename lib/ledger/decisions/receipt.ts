import type { IsoDate } from "@/lib/exact/dates";
import type { IsoInstant } from "@/lib/exact/irish-time";
import type { Election as ElectionRow } from "@/lib/platform/generated/client";
import { windowOn } from "@/lib/rules/calendar";
import type { Grid } from "@/lib/rules/cells";
import type { Bar, Refusal } from "@/lib/rules/election";
import type { Line } from "@/lib/rules/line";
import type { RoundTerms } from "@/lib/rules/terms";
import type { Actor } from "../base/actor";
import { fromJson } from "../json/from-json";

export type Channel = "web" | "api" | "fax" | "email";

/** The desk keyed it in, and the supplier did not send it itself. */
export function isKeyed({ channel }: { channel: string }): boolean {
  return channel === "fax" || channel === "email";
}

/** An election and its outcome as they stand. It holds nothing that depends on a rival's sealed election. */
export interface Receipt {
  reference: string;
  roundId: string;
  supplierId: string;
  date: IsoDate;
  receivedAt: IsoInstant;
  channel: Channel;
  signatory: string;
  hasScan: boolean;
  percent: Grid;
  refusal: Refusal | null;
  bar: Bar | null;
  lines: Line[];
  /** True in the supplemental window until the day is final. */
  subjectToProRating: boolean;
  auditHash: string;
  withdrawal: { at: IsoInstant; reason: string } | null;
}

type JsonColumn = "percent" | "lines" | "sharedLines";
type ReceiptRow = Omit<ElectionRow, "sequence" | JsonColumn> & Record<JsonColumn, unknown>;

export function toReceipt(terms: RoundTerms, row: ReceiptRow): Receipt {
  const { reference, roundId, supplierId, date, signatory, auditHash } = row;
  return {
    reference,
    roundId,
    supplierId,
    date,
    receivedAt: row.receivedAt.toISOString(),
    channel: row.channel as Channel,
    signatory,
    hasScan: row.scanId !== null,
    percent: fromJson.grid(row.percent),
    refusal: row.refusal as Refusal | null,
    bar: row.bar as Bar | null,
    lines: fromJson.lines(row.sharedLines ?? row.lines),
    subjectToProRating:
      row.refusal === null && row.sharedLines === null && windowOn(terms, date) === "supplemental",
    auditHash,
    withdrawal: row.withdrawnAt && { at: row.withdrawnAt.toISOString(), reason: row.withdrawalReason ?? "" },
  };
}

/** A withdrawn form may have been a rival's, so its supplier sees nothing that was written on it. */
export function receiptFor({ supplierId }: Actor, terms: RoundTerms, row: ReceiptRow): Receipt {
  const receipt = toReceipt(terms, row);
  return supplierId && row.withdrawn
    ? { ...receipt, signatory: "", hasScan: false, percent: {}, bar: null, lines: [] }
    : receipt;
}
