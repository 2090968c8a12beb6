import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, afterEach, expect, it, vi } from "vitest";
import { run } from "./read";

const folder = mkdtempSync(path.join(tmpdir(), "dc-desk-read-"));
const file = path.join(folder, "quotes.csv");
writeFileSync(file, "Date,Fuel,Contract,Px\n07/01/2011,Gas,Q4 2011,66.50\n");
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

it("names the flag that settles each doubt, and prints the rows once they are given", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
  await expect(run(["fuel", file])).rejects.toThrow(/--column "HEADING=MEANING"/);
  const mapped = ["fuel", file, "--column", "Px=Settle"];
  await expect(run(mapped)).rejects.toThrow(/--date-order month-first for 1 Jul 2011/);
  expect(log).not.toHaveBeenCalled();
  await run([...mapped, "--date-order", "month-first"]);
  expect(JSON.parse(log.mock.calls[0][0])).toEqual([
    { date: "2011-07-01", fuel: "gas", contract: "2011-Q4", settle: "66.50" },
  ]);
});

it("reads as it is pointed, and explains each figure by its cell", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
  await run(["fuel", file, "--point", "D:D=settle", "--date-order", "day-first", "--explain"]);
  expect(JSON.parse(log.mock.calls[0][0])).toEqual([
    { cell: "D2", value: "66.50", figure: "Gas Q4 2011 on 7 Jan 2011: Settle" },
  ]);
});

it("reads a list of suppliers, and offers to be told which fuel a name is", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
  const other = path.join(folder, "other.csv");
  writeFileSync(other, "Supplier,Person,Email\nElm,Eve,eve@elm.example\n");
  await run(["suppliers", other]);
  expect(JSON.parse(log.mock.calls[0][0])).toEqual([
    { name: "Elm", people: [{ name: "Eve", email: "eve@elm.example" }] },
  ]);
  writeFileSync(other, "Date,Fuel,Contract,Settle\n2011-06-28,Therms,Q4 2011,66\n");
  await expect(run(["fuel", other])).rejects.toThrow('--point "B2=Gas"');
});

it.each([
  [["fuel", file, "--point", "D:D"], /must be RANGE=MEANING/],
  [["fuel"], /Usage/],
  [["oil", file], /no kind of file "oil"/],
  [["fuel", path.join(folder, "absent.csv")], /does not exist/],
  [["fuel", folder], /is a folder/],
  [["fuel", file, "--date-order", "sideways"], /must be day-first or month-first/],
])("refuses %j as bad input", (args, message) =>
  expect(run(args)).rejects.toMatchObject({ name: "InputError", message: expect.stringMatching(message) }),
);
