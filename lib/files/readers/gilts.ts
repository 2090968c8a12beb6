import { candidateGilt, type CandidateGilt } from "@/lib/calculators/gilts/admission";
import type { GiltKind } from "@/lib/calculators/gilts/gilt-kinds";
import { MAX_ROWS } from "@/lib/calculators/gilts/schemas";
import { dec, type DecimalText } from "@/lib/exact/decimal";
import { InputError } from "@/lib/exact/input-error";
import type { ListLayout } from "../layouts";
import { openFile } from "../open-file";
import { PERCENT, type Unit } from "../parse/number";
import { quote } from "../parse/text";
import type { ReadOptions, ReadResult } from "../read-options";
import { Reading } from "../reading";
import { DistinctRows } from "../rows/distinct";
import { findLists } from "../rows/list";
import type { List, ListRow } from "../rows/list-row";
import { couponInName, kindInText, parseKind } from "./gilts-names";
import { POUNDS, readGiltPrices, type GiltPrice } from "./gilts-prices";
import { findDmoGilts } from "./gilts-xml";

export interface GiltRow extends CandidateGilt {
  cleanPrice?: DecimalText;
}

type Key = keyof GiltRow | keyof GiltPrice;
type Source = Pick<ListRow<Key>, "place" | "problem" | "has" | "text" | "name" | "number" | "date">;

const MILLIONS: Unit = { name: "£ million", pattern: /^(£|gbp|m|mn|million)$/ };

const LAYOUT: ListLayout<Key> = {
  fields: {
    name: {
      label: "Gilt",
      aliases: [
        "Name",
        "Gilt name",
        "Instrument name",
        "Stock",
        "Security",
        "Description",
        "Conventional Gilts",
        "Index-linked Gilts",
      ],
    },
    isin: { label: "ISIN", aliases: ["ISIN code"] },
    kind: { label: "Kind", aliases: ["Type", "Instrument type", "Terms"] },
    coupon: { label: "Coupon", aliases: ["Coupon %", "Coupon rate", "Rate"] },
    maturity: { label: "Maturity", aliases: ["Maturity date", "Redemption date", "Redemption"] },
    issueDate: { label: "First issued", aliases: ["First issue date", "Issue date", "Issued"] },
    firstCouponDate: { label: "First coupon", aliases: ["First coupon date", "First dividend date"] },
    amountMillions: {
      label: "In issue",
      aliases: [
        "Amount in issue",
        "Total amount in issue",
        "Amount millions",
        "Amount outstanding",
        "Outstanding",
        "Amount",
        "In issue £m",
      ],
      unit: { name: MILLIONS.name, wrong: /[£(]'?000s?\b|thousand|[€$]|\b(eur|usd)\b/ },
    },
    cleanPrice: {
      label: "Clean price",
      aliases: ["Price"],
      unit: { name: POUNDS.name, wrong: /[€$]|\b(eur|usd)\b/ },
    },
    priceDate: { label: "Price date", aliases: ["Close of business date"] },
    fullyPaidOn: { label: "Fully paid on" },
    largeEnoughFrom: { label: "Large enough from" },
    largeEnoughUntil: { label: "Large enough until" },
  },
  accepts: (has) =>
    has("issueDate") ? has("maturity") && (has("name") || has("coupon")) : has("isin") && has("cleanPrice"),
  expected: "the columns Gilt or Coupon, Maturity and First issued, or ISIN and Clean price",
};

function readKind(source: Source, name: string): GiltKind | null {
  const text = source.text("kind");
  const stated = text === null ? "conventional" : parseKind(text);
  if (stated === null) {
    return source.problem(
      "kind",
      `${quote(text ?? "")} is not a kind of gilt, such as Conventional or Index-linked`,
    );
  }
  // The DMO files double-dated and undated stocks as conventional.
  return stated === "conventional" ? (kindInText(name) ?? stated) : stated;
}

function readCoupon(source: Source, name: string): DecimalText | null {
  const named = couponInName(name);
  if (!source.has("coupon")) return named;
  const stated =
    couponInName(`${source.text("coupon")?.replace("%", "")}%`) ?? source.number("coupon", { unit: PERCENT });
  if (stated !== null && named !== null && !dec(stated).eq(named)) {
    return source.problem("coupon", `the coupon is ${stated}% here, but ${named}% in the gilt's name`);
  }
  return stated;
}

function readGilt(source: Source, millionsPerUnit: number): GiltRow | null {
  const name = source.name("name") ?? "";
  const coupon = readCoupon(source, name);
  const maturity = source.date("maturity");
  const amount = source.number("amountMillions", { unit: MILLIONS });
  const cleanPrice = source.number("cleanPrice", { unit: POUNDS, sign: "positive" });
  const values = {
    name: name || `${coupon}% ${maturity}`,
    isin: source.text("isin"),
    kind: readKind(source, name),
    coupon,
    maturity,
    issueDate: source.date("issueDate"),
    firstCouponDate: source.date("firstCouponDate"),
    amountMillions: amount && dec(amount).times(millionsPerUnit).toFixed(),
    fullyPaidOn: source.date("fullyPaidOn"),
    largeEnoughFrom: source.date("largeEnoughFrom"),
    largeEnoughUntil: source.date("largeEnoughUntil"),
  };
  const parsed = candidateGilt.safeParse(values);
  if (parsed.success) return { ...parsed.data, cleanPrice: cleanPrice ?? undefined };

  for (const { path, message } of parsed.error.issues) {
    const key = path[0] as keyof typeof values;
    const { label } = LAYOUT.fields[key];
    if (values[key] !== null) source.problem(key, `${label} ${message}`);
    // A cell that is filled, yet gave no value, has been reported already.
    else if (!source.has(key))
      source.problem(key, `${label} is missing${key === "coupon" ? ", and the name does not show one" : ""}`);
  }
  return null;
}

function sheetGilts(lists: List<Key>[]): [Source, number][] {
  return lists.flatMap(({ headingOf, columns, rows }) => {
    const heading = headingOf(columns.amountMillions ?? -1);
    return rows.map((row): [Source, number] => [row, /bn|billion/i.test(heading) ? 1000 : 1]);
  });
}

/** The DMO's Gilts in Issue report as XML, a table of gilts, or a list of their prices. */
export function readGilts(bytes: Uint8Array, options: ReadOptions = {}): ReadResult<GiltRow | GiltPrice> {
  const file = openFile(bytes, options);
  if (file.format === "json")
    throw InputError.at("", "The file is JSON. Use the DMO's XML, or a CSV or XLSX table.");
  const reading = new Reading(options);
  const lists = file.format === "sheets" ? findLists(file.sheets, LAYOUT, reading) : [];
  const described = lists.filter(({ columns }) => columns.issueDate !== undefined);
  if (lists.length > 0 && described.length === 0)
    return reading.finish(
      readGiltPrices(
        lists.flatMap(({ rows }) => rows),
        reading,
      ),
      "prices",
    );
  if (described.length < lists.length)
    reading.notice("A table of prices alone was left out. Open it as a file of its own.");

  const sources =
    file.format === "sheets"
      ? sheetGilts(described)
      : findDmoGilts(file.text, reading).map((gilt): [Source, number] => [gilt, 1]);
  if (sources.length > MAX_ROWS) throw InputError.at("", `The file has more than ${MAX_ROWS} gilts.`);
  if (file.format === "xml") {
    reading.notice("The DMO's list has no first coupon dates. A recent gilt needs one from its prospectus.");
  }

  const gilts = new DistinctRows<GiltRow>(reading, (a, b) => JSON.stringify(a) === JSON.stringify(b));
  for (const [source, millionsPerUnit] of sources) {
    const gilt = readGilt(source, millionsPerUnit);
    if (gilt) gilts.add(gilt.name, gilt, source.place());
  }
  return reading.finish(gilts.rows, "gilts");
}
