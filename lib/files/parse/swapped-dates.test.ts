import { expect, it } from "vitest";
import { refusal, sheetJsFile, textFile } from "@/test/support/files";
import { readFuel } from "../readers/fuel";
import { readFx } from "../readers/fx";
import { readPoolPrices } from "../readers/pool-prices";

const cell = (iso: string) => ({
  t: "n" as const,
  v: (Date.parse(`${iso}Z`) - Date.parse("1899-12-30")) / 86_400_000,
  z: "m/d/yyyy h:mm",
});
const day = (iso: string) => cell(`${iso}T00:00`);
const rates = (...dates) =>
  sheetJsFile("xlsx", { Rates: [["Date", "USD"], ...dates.map((date) => [date, 1.4])] });
const datesOf = ({ rows }) => rows.map(({ date }) => date);

it("asks about date cells that disagree with the dates left as text", () => {
  const bytes = rates(day("2011-11-05"), day("2011-12-05"), "13/05/2011");
  expect(refusal(() => readFx(bytes))).toMatch(
    /row 2, column A: holds 5 Nov 2011.*11 May 2011.*day and month/,
  );
  expect(datesOf(readFx(bytes, { dateCells: "swapped" }))).toEqual([
    "2011-05-11",
    "2011-05-12",
    "2011-05-13",
  ]);
  expect(datesOf(readFx(bytes, { dateCells: "as-stored" }))).toEqual([
    "2011-05-13",
    "2011-11-05",
    "2011-12-05",
  ]);
});

it("asks about them once they are saved as text, too", () => {
  const bytes = textFile(
    "Date,Fuel,Contract,Settle",
    "2011-12-05,Gas,Q1 2012,60",
    "13/05/2011,Gas,Q1 2012,61",
  );
  expect(refusal(() => readFuel(bytes))).toMatch(/swapped day and month/);
});

it("asks about dates in figures that run on only if some are swapped, and about no others", () => {
  const file = (...dates) => textFile("Date,USD", ...dates.map((date) => `${date},1.4`));
  const bytes = file("03/11/2024", "03/12/2024", "13/03/2024");
  expect(refusal(() => readFx(bytes))).toMatch(/holds 3 Nov 2024.*11 Mar 2024.*swapped day and month/);
  expect(datesOf(readFx(bytes, { dateCells: "swapped" }))).toEqual([
    "2024-03-11",
    "2024-03-12",
    "2024-03-13",
  ]);
  expect(datesOf(readFx(file("05/01/2011", "13/05/2011")))).toEqual(["2011-01-05", "2011-05-13"]);
  expect(datesOf(readFx(file("30/06/2011", "01/07/2011", "04/07/2011")))).toHaveLength(3);
});

it("asks about hours that jump a month at midnight", () => {
  const rows = ["2023-04-09T23:00", "2023-05-09T00:00", "2023-05-09T01:00"].map((time) => [cell(time), 50]);
  const bytes = sheetJsFile("xlsx", { Prices: [["Start (UTC)", "Price"], ...rows] });
  expect(refusal(() => readPoolPrices(bytes))).toMatch(/swapped day and month/);
  expect(readPoolPrices(bytes, { dateCells: "swapped" }).rows.map(({ start }) => start.slice(5, 13))).toEqual(
    ["09-04T23", "09-05T00", "09-05T01"],
  );
});

it.each([
  ["run on into the text", [day("2011-05-11"), day("2011-05-12"), "13/05/2011"]],
  ["have a day above 12", [day("2011-11-05"), day("2011-12-25"), "13/05/2011"]],
  ["are the first of each month", [day("2011-04-01"), day("2011-05-01"), day("2011-06-01")]],
])("takes date cells as they are if they %s", (_, dates) =>
  expect(readFx(rates(...dates)).rows).toHaveLength(3),
);
