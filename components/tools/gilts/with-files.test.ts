import { expect, test } from "vitest";
import { traced } from "../origins";
import { EXAMPLE } from "./example";
import { INPUTS } from "./inputs";
import { withFiles } from "./with-files";

const open = (values, rows) => withFiles(traced(INPUTS, EXAMPLE, values), "gilts.csv", rows);

const gilt = (name, isin) => ({
  name,
  isin,
  kind: "conventional",
  coupon: "4",
  maturity: "2034-01-31",
  issueDate: "2020-01-10",
});
const price = (isin, priceDate = "2023-12-01") => ({ isin, priceDate, cleanPrice: "101.5" });
const [A, B] = ["GB0000000011", "GB0000000022"];

test("prices go to a list by ISIN, in whichever order the files come, and settle on the next business day", () => {
  const { values, notices } = open(EXAMPLE, [price(B), gilt("First", A), gilt("Second", B)]);
  expect(values).toMatchObject({
    gilts: [{ cleanPrice: "" }, { cleanPrice: "101.5" }],
    purchaseDay: "2023-12-04",
  });
  expect(notices[0]).toBe("1 of 2 gilts took a clean price by ISIN.");
});

test.each([
  ["2011-06", "2023-12-01", "2023-12"],
  ["2011-06", "2023-12-28", "2024-03"],
  ["2011-06", "2024-01-31", "2024-03"],
  ["2024-06", "2023-12-01", "2024-06"],
])("with %s on screen, prices of %s leave the delivery month as %s", (deliveryMonth, priceDate, expected) => {
  expect(
    open({ ...EXAMPLE, deliveryMonth }, [gilt("First", A), price(A, priceDate)]).values.deliveryMonth,
  ).toBe(expected);
});

test("prices are refused if they match no gilt, or are of two days", () => {
  expect(() => open(EXAMPLE, [price(A)])).toThrow("Open the DMO's list first");
  expect(() =>
    open(EXAMPLE, [gilt("First", A), gilt("Second", B), price(A), price(B, "2023-11-30")]),
  ).toThrow("more than one day");
});
