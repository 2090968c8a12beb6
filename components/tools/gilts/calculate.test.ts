import { describe, expect, it } from "vitest";
import { CONTRACTS } from "@/lib/calculators/gilts/contract";
import { readGilts } from "@/lib/files/readers/gilts";
import { writeCsv } from "@/lib/files/write-csv";
import { deliveryCalculator, problemsOf } from "./calculate";
import { tenderWarnings } from "./calculate-parties";
import { EXAMPLE } from "./example";
import { exportTables } from "./export-tables";
import { giltsTable } from "./tables";
import { asTyped } from "./values";
import { VIEWS } from "./views";

const calculate = deliveryCalculator();
const fieldsAtFault = (change) => problemsOf(calculate({ ...EXAMPLE, ...change })).map(({ field }) => field);

describe("the gilts screen's calculation", () => {
  it.each(CONTRACTS.slice(0, 3))(
    "invoices the example under the $name",
    ({ shortestMonths, longestMonths }) => {
      const { invoice } = calculate({
        ...EXAMPLE,
        shortestMonths: `${shortestMonths}`,
        longestMonths: `${longestMonths}`,
      });
      expect(invoice).toMatchObject({ problems: [], result: { settlementDay: "2011-06-01" } });
    },
  );

  it("puts each problem at the field on screen", () => {
    expect(fieldsAtFault({ gilts: EXAMPLE.gilts.with(4, { ...EXAMPLE.gilts[4], cleanPrice: "x" }) })).toEqual(
      ["gilts.4.cleanPrice"],
    );
    expect(fieldsAtFault({ bids: [{ price: "x" }], tenderedLots: "" })).toEqual([
      "bids.0.price",
      "tenderedLots",
    ]);
    expect(fieldsAtFault({ gilt: "4% Example 2016" })).toEqual(["gilt"]);
    expect(fieldsAtFault({ trades: [] })).toEqual(["edsp"]);
  });

  it("survives any text in any field, and never shows NaN", () => {
    const texts = [
      "",
      " ",
      "x",
      "0",
      "-1",
      "1e9",
      "999999999999999999999999",
      "0.00000000000000000000001",
      "2199-12",
      "1980-03",
      "2199-12-31",
      "1000-01-01",
    ];
    const changes = (row, text) =>
      Object.entries(row).flatMap(([key, value]) =>
        Array.isArray(value)
          ? changes(value.at(-1), text).map((last) => ({ ...row, [key]: [last] }))
          : typeof value === "object"
            ? changes(value, text).map((inner) => ({ ...row, [key]: inner }))
            : [{ ...row, [key]: text }],
      );
    const base = {
      ...EXAMPLE,
      gilts: [EXAMPLE.gilts[4]],
      transferDay: "2011-06-08",
      tenders: [{ gilt: EXAMPLE.gilts[4].name, lots: "40" }],
      default: { ...EXAMPLE.default, party: "seller", cleanPrice: "101" },
    };
    for (const values of texts.flatMap((text) => changes(base, text))) {
      expect(JSON.stringify(exportTables(values, calculate(values)))).not.toMatch(/NaN|Infinity|undefined/);
    }
  });

  it("warns when a typed Price Factor is not that of the gilt delivered", () => {
    const warnings = (gilt) =>
      calculate({ ...EXAMPLE, gilt, priceFactor: "0.82933380" }).invoice.result.warnings;
    expect(warnings("3¾% Example 2021")).toEqual([]);
    expect(warnings("8% Example 2021")).toEqual([expect.stringContaining("1.1489745")]);
  });

  it("invoices a partly paid gilt only from the exchange's figures, and on its own days", () => {
    const gilts = EXAMPLE.gilts.with(4, {
      ...EXAMPLE.gilts[4],
      kind: "partly-paid",
      fullyPaidOn: "2011-06-10",
    });
    const chosen = { gilts, gilt: "3¾% Example 2021", tenders: [], tenderedLots: "25" };
    expect(fieldsAtFault({ ...chosen, noticeDay: "2011-06-09" })).toEqual([
      "priceFactor",
      "initialAccrued",
      "dailyAccrued",
    ]);
    const figures = { ...chosen, priceFactor: "0.83", initialAccrued: "500", dailyAccrued: "10" };
    expect(fieldsAtFault({ ...figures, noticeDay: "2011-06-09" })).toEqual([]);
    expect(fieldsAtFault({ ...figures, noticeDay: "2011-06-08" })).toContain("noticeDay");
  });

  it("gives a Buyer the gilts drawn for it, and no notification while the draw has an error", () => {
    const { draw, buyerForm } = calculate(EXAMPLE);
    expect(buyerForm.result.gilts.map(({ name, lots }) => ({ gilt: name, lots }))).toEqual(
      draw.result[0].gilts,
    );
    expect(calculate({ ...EXAMPLE, seed: "" }).buyerForm.result).toBeNull();
  });

  it("gives yields without a futures price", () => {
    const yields = (values) => calculate(values).hedge.result.gilts.map((gilt) => gilt.yield);
    expect(yields({ ...EXAMPLE, futuresPrice: "" })).toEqual(yields(EXAMPLE));
  });

  it("never tells a Buyer of other lots than its allocation", () => {
    const lotsOf = (change) =>
      calculate({ ...EXAMPLE, tenders: [], ...change }).buyerForm.result?.gilts.map(({ lots }) => lots);
    const buyer = (member) => ({ ...EXAMPLE.buyer, member });
    expect(lotsOf({ lots: "40" })).toEqual([19]);
    expect(lotsOf({ lots: "40", buyer: buyer("") })).toEqual([19]);
    expect(lotsOf({ tenderedLots: "", buyers: [] })).toEqual([25]);
    expect(fieldsAtFault({ tenders: [] })).toEqual(["buyer.member"]);
    expect(fieldsAtFault({ buyer: buyer("A stranger") })).toEqual(["buyer.member"]);
  });

  it("warns when the Seller delivers more of a gilt than was tendered", () => {
    const { result: chosen } = calculate(EXAMPLE).chosen;
    expect(tenderWarnings(EXAMPLE, chosen)).toEqual([]);
    expect(tenderWarnings({ ...EXAMPLE, lots: "26" }, chosen)).toEqual([expect.stringContaining("only 25")]);
  });

  it("has a view for every field that is typed in one", () => {
    const placed = Object.values(VIEWS).flatMap(({ fields }) => fields);
    expect(Object.keys(EXAMPLE).filter((field) => !placed.includes(field))).toEqual([
      "view",
      "deliveryMonth",
      "pricedOn",
    ]);
  });

  it("names in the export what it could not calculate", () => {
    const values = { ...EXAMPLE, lots: "" };
    const titles = exportTables(values, calculate(values)).map(({ title }) => title);
    expect(titles).toContain("Not calculated");
    expect(titles).not.toContain("Payments");
  });

  it("opens its own template as the same gilts", () => {
    expect(readGilts(writeCsv([giltsTable(EXAMPLE.gilts)])).rows.map(asTyped)).toEqual(EXAMPLE.gilts);
  });
});
