import type { GiltKind } from "@/lib/calculators/gilts/gilt-kinds";
import { isin } from "@/lib/calculators/gilts/schemas";
import type { IsoDate } from "@/lib/exact/dates";
import type { DecimalText } from "@/lib/exact/decimal";
import { formatCount } from "@/lib/exact/format";
import type { Unit } from "../parse/number";
import type { Reading } from "../reading";
import { DistinctRows, sameFigure } from "../rows/distinct";
import type { ListRow } from "../rows/list-row";
import { parseKind } from "./gilts-names";

export const POUNDS: Unit = { name: "£ per £100", pattern: /^(£|gbp)$/ };

/** A line of a price list, such as Tradeweb's closing prices. It has no issue date, so it cannot stand for a gilt. */
export interface GiltPrice {
  isin: string;
  name?: string;
  kind?: GiltKind;
  coupon?: DecimalText;
  maturity?: IsoDate;
  /** The day of the close. The price is for settlement on the next business day. */
  priceDate?: IsoDate;
  cleanPrice: DecimalText;
}

type PriceRow = Pick<
  ListRow<keyof GiltPrice>,
  "place" | "problem" | "has" | "text" | "name" | "label" | "number" | "date"
>;

export function readGiltPrices(rows: PriceRow[], reading: Reading): GiltPrice[] {
  const prices = new DistinctRows<GiltPrice>(
    reading,
    (a, b) => sameFigure(a.cleanPrice, b.cleanPrice) && a.priceDate === b.priceDate,
  );
  const gilts = rows.filter((row) => !/\bbills?\b/i.test(row.text("kind") ?? "") && row.has("cleanPrice"));
  if (gilts.length < rows.length)
    reading.notice(
      `Left out ${formatCount(rows.length - gilts.length, "row")} for Treasury bills or without a price.`,
    );

  for (const row of gilts) {
    const code = row.label("isin", (text) => isin.safeParse(text).data ?? null, "an ISIN");
    if (!row.has("isin")) row.problem("isin", "ISIN is missing");
    const cleanPrice = row.number("cleanPrice", { unit: POUNDS, sign: "positive" });
    const details = {
      name: row.name("name") ?? undefined,
      kind: parseKind(row.text("kind") ?? "") ?? undefined,
      coupon: row.number("coupon") ?? undefined,
      maturity: row.date("maturity") ?? undefined,
      priceDate: row.date("priceDate") ?? undefined,
    };
    if (code && cleanPrice) prices.add(code, { isin: code, ...details, cleanPrice }, row.place());
  }
  return prices.rows;
}
