import { expect, test } from "vitest";
import { readPastedRows } from "./paste-rows";

const COLUMNS = [
  { key: "name", label: "Name" },
  { key: "amount", label: "Amount (£)", type: "number" },
  { key: "day", label: "Day", type: "date" },
];
const paste = (text, firstColumn = 0, options = {}) =>
  readPastedRows(text, { columns: COLUMNS, firstColumn }, options);

test("a block fills from the column that it is pasted in, as a spreadsheet shows its figures", () => {
  expect(paste("£1,234.50\t27/06/2011\r\n(3.2)\t01/07/2011\r\n", 1).rows).toEqual([
    { amount: "1234.50", day: "2011-06-27" },
    { amount: "-3.2", day: "2011-07-01" },
  ]);
});

test("a block with headings goes by them, and says which it left out", () => {
  expect(paste("Amount\tColour\tNAME\n5\tred\tA\n", 2)).toMatchObject({
    rows: [{ amount: "5", name: "A" }],
    notices: [expect.stringContaining('"Colour"')],
  });
});

test("a title and a total are left out, as in a file", () => {
  expect(paste("Monday\nName\tAmount\nA\t5\nTotal\t5\n").rows).toEqual([{ name: "A", amount: "5" }]);
  expect(paste("A\t5\nTotal\t5\n")).toMatchObject({
    rows: [{ name: "A", amount: "5" }],
    notices: [expect.stringContaining("Row 2 was left out as a total")],
  });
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

test("a column that shows no unit takes none in pounds or dollars", () => {
  const table = {
    columns: [{ key: "constant", label: "Constant", type: "number" as const }],
    firstColumn: 0,
  };
  expect(() => readPastedRows("Constant (£/MWh)\n7\n", table)).toThrow(
    "names a unit that Constant is not in",
  );
  expect(readPastedRows("Constant (€/MWh)\n7\n", table).rows).toEqual([{ constant: "7" }]);
});

test("one known heading is enough", () => {
  expect(paste("Amount\n5\n6\n").rows).toEqual([{ amount: "5" }, { amount: "6" }]);
});

test.each([
  ["Name\tAmount\tAmount\nA\t1\t2", "a second column for Amount (£)"],
  ["Name\t\tAmount\nA\t1\t2", "Column B: has no heading"],
  ["Name\tAmount\nA\t1\t2", "Column C: has no heading"],
  ["Name\tAmount (€)\nA\t5", "is not in the unit expected here (£)"],
  ["A\t€5", "in the unit expected here (£)"],
  ["A\t1\nB\tlots", 'Row 2, column B: "lots" is not a number'],
])("%j would lose or mistake a figure, and is refused", (text, reason) => {
  expect(() => paste(text)).toThrow(reason);
});
