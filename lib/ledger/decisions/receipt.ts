import type { IsoDate } from "@/lib/exact/dates";
import type { IsoInstant } from "@/lib/exact/irish-time";
import { fromJson } from "@/lib/platform/db";
import type { Election as ElectionRow } from "@/lib/platform/generated/client";
import { windowOn } from "@/lib/rules/calendar";
import type { Grid } from "@/lib/rules/cells";
import type { Bar, Refusal } from "@/lib/rules/election";
import type { Line } from "@/lib/rules/line";
import type { RoundTerms } from "@/lib/rules/terms";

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
    percent: fromJson<Grid>(row.percent),
    refusal: row.refusal as Refusal | null,
    bar: row.bar as Bar | null,
    lines: fromJson<Line[]>(row.sharedLines ?? row.lines),
    subjectToProRating:
      row.refusal === null && row.sharedLines === null && windowOn(terms, date) === "supplemental",
    auditHash,
  };
}
