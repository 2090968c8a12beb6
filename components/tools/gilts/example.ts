import { asTyped, valuesSchema, type TypedGilt, type Values } from "./values";

function invented(
  name: string,
  coupon: string,
  maturity: string,
  issueDate: string,
  amountMillions: string,
  cleanPrice: string,
): TypedGilt {
  return asTyped({ name, kind: "conventional", coupon, maturity, issueDate, amountMillions, cleanPrice });
}

/** Invented gilts, prices and positions, chosen to meet each kind of coupon period and the usual exclusions. */
export const EXAMPLE: Values = valuesSchema.parse({
  deliveryMonth: "2011-06",
  notionalCoupon: "6",
  shortestMonths: "105",
  longestMonths: "156",
  noticeDay: "",
  noticeTime: "09:30",
  gilts: [
    invented("2¼% Example 2014", "2.25", "2014-03-07", "2009-03-20", "29000", "102.35"),
    invented("4% Example 2016", "4", "2016-09-07", "2006-03-02", "31000", "107.80"),
    invented("4¾% Example 2020", "4.75", "2020-03-07", "2005-03-29", "28500", "110.46"),
    invented("8% Example 2021", "8", "2021-06-07", "1996-02-29", "22500", "139.02"),
    {
      ...invented("3¾% Example 2021", "3.75", "2021-09-07", "2011-03-18", "7500", "100.31"),
      firstCouponDate: "2011-09-07",
    },
    {
      ...invented("4% Example 2023", "4", "2023-01-22", "2011-05-03", "4000", "101.12"),
      firstCouponDate: "2012-01-22",
    },
    invented("6¼% Example 2022", "6.25", "2022-11-25", "1994-01-27", "900", ""),
    {
      ...invented("1⅞% Linker 2022", "1.875", "2022-11-22", "2007-07-11", "15500", ""),
      kind: "index-linked",
    },
  ],
  futuresPrice: "120.10",
  purchaseDay: "",
  deliveryDay: "",
  repoRate: "0.55",
  trades: [
    { price: "120.10", lots: "30" },
    { price: "120.12", lots: "15" },
    { price: "120.09", lots: "5" },
  ],
  bids: [{ price: "120.08" }, { price: "120.09" }],
  offers: [{ price: "120.12" }, { price: "120.14" }],
  edsp: "",
  gilt: "",
  lots: "25",
  contractPrice: "119.64",
  priceFactor: "",
  initialAccrued: "",
  dailyAccrued: "",
  movedSettlementDay: "",
  transferDay: "",
  baseRates: [{ from: "2011-01-04", rate: "0.5" }],
  tenderedLots: "40",
  buyers: [
    { name: "Example Buyer A", position: "470" },
    { name: "Example Buyer B", position: "290" },
    { name: "Example Buyer C", position: "240" },
  ],
  tenders: [
    { gilt: "4¾% Example 2020", lots: "25" },
    { gilt: "3¾% Example 2021", lots: "15" },
  ],
  seller: { member: "Example Seller", settlementAgent: "Example Custodian, account 001" },
  buyer: {
    member: "Example Buyer A",
    nominee: "Example Nominees",
    settlementAgent: "Example Bank, account 002",
  },
});
