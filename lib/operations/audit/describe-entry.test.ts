import { expect, test } from "vitest";
import { describeEntry } from "./describe-entry";

const sentence = (action: string, data: object | string) =>
  describeEntry(
    { actorName: "Ada", action, data: typeof data === "string" ? data : JSON.stringify(data) },
    new Map([["A", "Alder"]]),
  );

test.each([
  ["letters.accepted", { supplierId: "A", numbers: [1, 2, 3, 4] }, "Ada accepted 4 letters for Alder."],
  ["cover.lodged", { supplierId: "B", amountEur: "5000000" }, "Ada recorded €5,000,000.00 of cover from B."],
  ["day.reopened", { date: "2011-06-27", reason: "A fax" }, "Ada reopened Mon 27 Jun 2011. Reason: A fax"],
  ["supplier.created", { name: "{name} [$&]" }, "Ada added the supplier {name} [$&]."],
  ["constructor", "not JSON", "Ada recorded “Constructor”."],
])("%s reads as a sentence", (action, data, expected) => {
  expect(sentence(action, data)).toBe(expected);
});
