import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, beforeEach, expect, test, vi } from "vitest";
import { run } from "./calc";

const folder = mkdtempSync(join(tmpdir(), "dc-desk-calc-"));
let printed;

beforeEach(() => {
  printed = [];
  vi.spyOn(process.stdout, "write").mockImplementation((bytes, done) => {
    printed.push(bytes);
    done();
  });
});
afterEach(() => vi.restoreAllMocks());
afterAll(() => rmSync(folder, { recursive: true }));

async function calc(name, input) {
  const file = join(folder, "input.json");
  writeFileSync(file, JSON.stringify(input));
  await run([name, file]);
  return JSON.parse(Buffer.concat(printed).toString());
}

const period = (volume) => ({ dmat: "0", brl: "0", actions: [{ id: "Ó", volume, price: "1" }] });
const many = Array.from({ length: 1000 }, (_, index) => period(index));

test("one input gives one result", async () => {
  expect(await calc("tagging", period("2.5"))).toMatchObject({
    actions: [{ id: "Ó", untagged: "2.500000" }],
  });
});

test("an array gives its results in order, however long", async () => {
  const results = await calc("tagging", many);
  expect(printed.length).toBeGreaterThan(1);
  expect(results.map(({ actions }) => Number(actions[0].untagged))).toEqual([...many.keys()]);
});

test("an empty array gives an empty array", async () => {
  expect(await calc("cover", [])).toEqual([]);
});

test("bad inputs are named by index and field, and nothing is printed", async () => {
  await expect(calc("tagging", [...many, period("x"), null])).rejects.toMatchObject({
    name: "InputError",
    problems: [{ field: "[1000].actions.0.volume" }, { field: "[1001]" }],
  });
  expect(printed).toEqual([]);
});

test("a flood of problems is cut short", async () => {
  await expect(
    calc(
      "tagging",
      many.map(() => ({})),
    ),
  ).rejects.toThrow("Only the first 100 problems are shown.");
});

test.each([
  [[], "Usage: dc-desk calc NAME FILE"],
  [["constructor", "a.json"], 'There is no calculation "constructor"'],
  [["strike", join(folder, "absent.json")], "there is no such file"],
  [["strike", folder], "is a folder"],
])("the arguments %j are bad input", async (args, message) => {
  await expect(run(args)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringContaining(message),
  });
});
