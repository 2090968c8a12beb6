import { expect, test } from "vitest";
import { z } from "zod";
import { canonicalJson } from "./canonical";
import { isIsoDate } from "./dates";
import { fixed, roundDown } from "./decimal";
import { formatEur, formatInstant, formatNumber } from "./format";
import { irishDate, irishInstant } from "./irish-time";
import { decimalText, irishOrZonedInstant, parseInput, typedText } from "./schemas";

test("rounding is half away from zero, where a float would go wrong", () => {
  expect(["1.005", "-1.005", "-0.004"].map((value) => fixed(value, 2))).toEqual(["1.01", "-1.01", "0.00"]);
  expect(roundDown("16.669", 2).toFixed()).toBe("16.66");
});

test("figures are grouped before the point only", () => {
  expect([formatNumber("1234567.1234"), formatEur("-1234.5"), formatEur("999.995")]).toEqual([
    "1,234,567.1234",
    "-€1,234.50",
    "€1,000.00",
  ]);
});

test("Irish time is an hour ahead of UTC in summer only", () => {
  expect(irishInstant("2011-10-30", "00:00").toISOString()).toBe("2011-10-29T23:00:00.000Z");
  expect(irishInstant("2011-10-30", "24:00").toISOString()).toBe("2011-10-31T00:00:00.000Z");
  expect(irishDate("2011-06-27T23:30:00Z")).toBe("2011-06-28");
  expect(formatInstant("2011-06-27T09:59:59.999Z", "milliseconds")).toBe("27 Jun 2011, 10:59:59.999");
  expect(
    ["2011-06-27T09:00", "2011-06-27T08:00:00Z"].map((text) =>
      parseInput(irishOrZonedInstant, text).getTime(),
    ),
  ).toEqual(Array(2).fill(Date.UTC(2011, 5, 27, 8)));
});

test("a date must exist", () => {
  expect(["2012-02-29", "2011-02-29", "2011-6-1"].map(isIsoDate)).toEqual([true, false, false]);
});

test.each(["", "NaN", "Infinity", "0x10", "1e3", "1,5", "1".repeat(25), null, true])(
  "%j is not a decimal",
  (value) => {
    expect(() => parseInput(decimalText, value)).toThrow(/must|required/);
  },
);

test("trailing zeros do not count towards the limit on digits", () => {
  expect(parseInput(decimalText, `0.905${"0".repeat(30)}`)).toBe("0.905");
  expect(() => parseInput(decimalText, `0.905${"0".repeat(30)}1`)).toThrow("at most 24 digits");
});

test("a value of the wrong type is named in plain words", () => {
  const schema = z.object({ id: z.string(), year: z.number(), grid: z.record(z.string(), decimalText) });
  expect(() => parseInput(schema, { id: 7, year: "2011", grid: null })).toThrow(
    "id: must be text\nyear: must be a number\ngrid: must be an object",
  );
});

test("text that Postgres cannot store is refused", () => {
  for (const text of ["a\0b", "\ud800"])
    expect(() => parseInput(typedText(9), text)).toThrow("control characters");
});

test("canonical JSON does not depend on the order of keys", () => {
  expect(canonicalJson({ b: [1, { d: undefined, c: new Date(0) }], a: "é" })).toBe(
    '{"a":"é","b":[1,{"c":"1970-01-01T00:00:00.000Z"}]}',
  );
});
