import { describe, expect, it } from "vitest";
import { writeXlsx } from "../write-xlsx";
import { readGilts } from "./gilts";
import { couponInName } from "./gilts-names";

const read = (text) => readGilts(new TextEncoder().encode(text)).rows;
const dmo = (name, type = "Conventional ", redemption = "2034-01-31T00:00:00") =>
  `<Data><View_GILTS_IN_ISSUE INSTRUMENT_TYPE="${type}" INSTRUMENT_NAME="${name}" REDEMPTION_DATE="${redemption}"
   FIRST_ISSUE_DATE="2003-10-12T00:00:00" TOTAL_AMOUNT_IN_ISSUE="12079.83000000000000000000" /></Data>`;
const GILT = {
  name: "4¼% 2032",
  kind: "conventional",
  coupon: "4.25",
  maturity: "2032-06-07",
  issueDate: "2000-05-25",
  amountMillions: "40300",
};

describe("the coupon in a gilt's name", () => {
  it.each([
    ["0 1/8% Treasury Gilt 2024", "0.125"],
    ["4¼% Treasury Stock 2032", "4.25"],
    ["1¼ % Treasury Gilt 2041", "1.25"],
    ["4 ⅝% Treasury Gilt 2034", "4.625"],
    ["½% Treasury Gilt 2061", "0.5"],
    ["Treasury 12% 2013-2017", "12"],
    ["Treasury 4.75 per cent 2020", "4.75"],
    ["4Â¼% Treasury Stock 2032", null],
    ["<b>4¾% Treasury Gilt 2020</b>", "4.75"],
    ["4Â 1/4% Treasury Stock 2032", null],
    ["41/4% Treasury Stock 2032", null],
    ["Floating Rate Stock 2001", null],
  ])("%s is %s", (name, coupon) => {
    expect(couponInName(name)).toBe(coupon);
  });
});

describe("reading gilts", () => {
  it("takes the DMO's XML", () => {
    expect(read(dmo("4 5/8% Treasury Gilt 2034"))).toEqual([
      {
        name: "4 5/8% Treasury Gilt 2034",
        kind: "conventional",
        coupon: "4.625",
        maturity: "2034-01-31",
        issueDate: "2003-10-12",
        amountMillions: "12079.83",
      },
    ]);
  });

  it.each([
    [dmo("2% Treasury Stock 2034", "Index-linked 8 months"), "index-linked"],
    [dmo("7¾% Treasury Loan 2031-2034"), "callable"],
    [dmo("3½% War Loan", "Conventional", ""), "undated"],
    [dmo("9% Conversion Loan 2034"), "conventional"],
  ])("tells a gilt's kind from its type or name (%#)", (xml, kind) => {
    expect(read(xml)[0].kind).toBe(kind);
  });

  it.each([
    "Gilt,Maturity,First issued,In issue (£m)\n4¼% 2032,2032-06-07,2000-05-25,40300\n",
    "NAME;COUPON;REDEMPTION DATE;ISSUE DATE;AMOUNT (£bn)\n4¼% 2032;4,25;07/06/2032;25/05/2000;40,3\n",
    "Gilt\tCoupon\tMaturity\tIssued\tAmount\n4¼% 2032\t4 1/4\t7 Jun 2032\t25 May 2000\t£40300m\n",
  ])("gives the same gilt however its table was saved (%#)", (text) => {
    expect(read(text)).toEqual([GILT]);
  });

  it("takes a list of closing prices by ISIN, without its bills", () => {
    const text = [
      '"Gilt Name","Close of Business Date","ISIN","Type","Coupon","Maturity","Clean Price","Dirty Price","Yield"',
      '"Bill 06/11","16/05/2011","GB0000000011","Bills","N/A","20/06/2011","99.95","N/A","0.5"',
      '"Invented 4 09/21","16/05/2011","GB0000000022","Conventional","4.000","07/09/2021","101.120","101.9","3.9"',
      '"Strip 09/21","16/05/2011","GB0000000033","Strips","N/A","07/09/2021","68.1","68.1","3.8"',
    ].join("\r\n");
    expect(read(text)).toMatchObject([
      { isin: "GB0000000022", kind: "conventional", priceDate: "2011-05-16", cleanPrice: "101.120" },
      { isin: "GB0000000033", kind: "strip", maturity: "2021-09-07" },
    ]);
    expect(() => read(text.replace("33", "22"))).toThrow("GB0000000022 is given twice");
    expect(() => read(text.replace("GB0000000033", "B33"))).toThrow("is not an ISIN");
  });

  it("takes a workbook's number and date cells", async () => {
    const types = {
      name: "text",
      coupon: "number",
      maturity: "date",
      issueDate: "date",
      amountMillions: "number",
    };
    const columns = Object.entries(types).map(([key, type]) => ({ key, label: key, type }));
    expect(readGilts(await writeXlsx([{ title: "Gilts", columns, rows: [GILT] }])).rows).toEqual([GILT]);
  });

  it.each([
    [dmo("Treasury Gilt 2034"), /Gilt 1, "Treasury Gilt 2034": Coupon is missing/],
    [
      dmo("4% 2034", "Conventional", "soon"),
      /^Gilt 1, "4% 2034", REDEMPTION_DATE: "soon" is not a date, such as 2011-06-27$/,
    ],
    [dmo("4% 2034", "Mystery"), /"Mystery" is not a kind of gilt/],
    [dmo("4% 2034").slice(0, -20), /damaged or cut short/],
    ["<Data><Other a='1'/></Data>", /no gilts/],
    [
      "Gilt,Coupon,Maturity,Issued\n4% 2032,0.04,2032-06-07,2000-05-25\n",
      /0.04% here, but 4% in the gilt's name/,
    ],
    [
      "Coupon,Maturity,Issued,First coupon\n4,2032-06-07,2000-05-25,2000-07-01\n",
      /must be 2000-06-07 or 2000-12-07/,
    ],
    ["Coupon,Maturity,Issued\n4,2032-06-07,\n", /First issued is missing/],
  ])("names the place and cause of a fault (%#)", (text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});
