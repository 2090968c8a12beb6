import { expect, test } from "vitest";
import { readPastedRows } from "./paste-rows";

const COLUMNS = [
  { key: "name", label: "Name" },
  { key: "amount", label: "Amount (£)", type: "number", unit: { name: "£", pattern: /^£$/ } },
  { key: "day", label: "Day", type: "date" },
];
const paste = (text, firstColumn = 0, options = {}) => readPastedRows(text, COLUMNS, firstColumn, options);

test("a block fills from the column that it is pasted in, as a spreadsheet shows its figures", () => {
  expect(paste("£1,234.50\t27/06/2011\r\n(3.2)\t01/07/2011\r\n", 1).rows).toEqual([
    { amount: "1234.50", day: "2011-06-27" },
    { amount: "-3.2", day: "2011-07-01" },
  ]);
});

test("a block with headings goes by them, and says which it left out", () => {
  expect(paste("Amount\tColour\tNAME\n5\tred\tA\n", 2)).toEqual({
    rows: [{ amount: "5", name: "A" }],
    notices: [expect.stringContaining('"Colour"')],
  });
});

test("text that is no number is kept, for its field to show the error", () => {
  expect(paste("A\tlots\n").rows).toEqual([{ name: "A", amount: "lots" }]);
});

test("an ambiguous figure is a question, never a guess", () => {
  expect(() => paste("A\t1,234\n")).toThrow(
    expect.objectContaining({ questions: [expect.objectContaining({ id: "decimalMark" })] }),
  );
  expect(paste("A\t1,234\n", 0, { decimalMark: "comma" }).rows[0].amount).toBe("1.234");
});

test("a block that is too wide is refused whole", () => {
  expect(() => paste("A\t1\t2011-06-27\n", 1)).toThrow("The block has 3 columns, and there is room for 2");
});

test("a blank row or a short one keeps its place, and blanks what it is pasted over", () => {
  expect(paste("A\t1\n\nC\n").rows).toEqual([
    { name: "A", amount: "1" },
    { name: "", amount: "" },
    { name: "C", amount: "" },
  ]);
});

test("a stray quotation mark swallows nothing", () => {
  expect(paste('"A\t1\nB\t2\n').rows.map(({ amount }) => amount)).toEqual(["1", "2"]);
});

test("one known heading is enough, and another unit in it is pointed out", () => {
  expect(paste("Colour\tAmount (€)\nred\t5\n")).toEqual({
    rows: [{ amount: "5" }],
    notices: [expect.stringContaining('"Colour"'), expect.stringContaining("Check the unit")],
  });
});

test.each([
  ["Name\tAmount\tAmount\nA\t1\t2", 'two columns for "Amount (£)"'],
  ["Name\t\tAmount\nA\t1\t2", '"1" has no heading'],
  ["Name\tAmount\nA\t1\t2", '"2" has no heading'],
])("%j would lose a figure, and is refused", (text, reason) => {
  expect(() => paste(text)).toThrow(reason);
});
