import { expect, test } from "vitest";
import { pastedCover } from "./paste-cover";

const SUPPLIERS = [
  { supplierId: "ASH", name: "Ash Energy" },
  { supplierId: "ELM", name: "Elm Power" },
];
const paste = (...lines: string[]) =>
  pastedCover(`${lines.join("\r\n").replaceAll("|", "\t")}\r\n`, SUPPLIERS).rows;

test("pasted cover goes to the supplier that each row names, in any order and under headings", () => {
  expect(
    paste("Supplier|Reference|Amount (€)|Expires", "elm power|LC-2|€5,000,000.00|28/02/2013", "ASH|LC-1|7"),
  ).toEqual([
    { supplierId: "ELM", reference: "LC-2", amountEur: "5000000.00", expiresOn: "2013-02-28" },
    { supplierId: "ASH", reference: "LC-1", amountEur: "7", expiresOn: "" },
  ]);
});

test.each([
  [["LC-1|7", "LC-2|8"], '"LC-1" does not name one supplier'],
  [["Oak|LC-1|7", "ASH|LC-2|8"], '"Oak" does not name one supplier'],
  [["ASH|LC-1|7", "Ash Energy|LC-2|8"], "Ash Energy has two rows"],
  [["ASH|7"], "is not supplier, reference, amount and expiry"],
  [["ASH|LC-1|7|2013-02-01|8"], "there is room for 4"],
  [["ASH|LC-1|7|01/02/2013"], "is ambiguous"],
  [["Supplier|Amount (£)", "ASH|7"], "not in the unit expected"],
  [["ASH|LC-1|7|soon"], '"soon" is not a date'],
])("%j fills nothing, and says why", (lines, why) => expect(() => paste(...lines)).toThrow(why));
