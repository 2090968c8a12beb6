import { describe, expect, test } from "vitest";
import { z } from "zod";
import { marksOf, withMarks } from "./marks";
import { broughtBack, edited, fromFile, originsSchema, traced, vouchedFor, without } from "./origins";

const day = ({ day }) => (day.length === 10 ? day : null);
const INPUTS = {
  price: { label: "the price", fields: ["price"], heldFor: day },
  trades: { label: "the trades", fields: ["trades"] },
  limit: { label: "the limit", fields: ["limit"], heldFor: day, stays: true },
};
const EXAMPLE = {
  day: "2011-06-28",
  price: "10",
  limit: "",
  trades: [
    { name: "A", lots: "1", at: "5" },
    { name: "B", lots: "2", at: "6" },
  ],
};
const START = traced(INPUTS, EXAMPLE, EXAMPLE);
const type = (work, ...changes) => changes.reduce((before, change) => edited(INPUTS, before, change), work);
const texts = (work) => marksOf(INPUTS, work).map(({ text }) => text);

describe("the example", () => {
  test("is unmarked alone, and marked beside anything of the user's", () => {
    expect(texts(START)).toEqual([]);
    expect(texts(type(START, { limit: "3" }))).toEqual([
      "Still the worked example's: the price and the trades.",
    ]);
  });

  test("stays marked until the last of its figures in a table has gone", () => {
    const one = type(START, { price: "11", trades: [{ name: "B", lots: "9", at: "6" }] });
    expect(texts(one)).toEqual(["Still the worked example's: the trades."]);
    expect(texts(type(one, { trades: [{ name: "B", lots: "9", at: "7" }] }))).toEqual([]);
    expect(texts(vouchedFor(INPUTS, one, ["trades"]))).toEqual([]);
  });

  test("stays marked while one of its invented names is left", () => {
    const named = { ...EXAMPLE, trades: [{ name: "Example Bank", lots: "1", at: "5" }] };
    const own = type(traced(INPUTS, named, named), {
      price: "11",
      trades: [{ name: "Example Bank", lots: "2", at: "6" }],
    });
    expect(texts(own)).toEqual(["Still the worked example's: the trades."]);
  });

  test("is cleared without the user's own figures, and no row moves", () => {
    const mixed = type(START, { trades: EXAMPLE.trades.with(1, { name: "B", lots: "9", at: "6" }) });
    expect(without(INPUTS, mixed, "example")).toMatchObject({
      price: "",
      trades: [
        { name: "", lots: "", at: "" },
        { name: "B", lots: "9", at: "" },
      ],
    });
  });

  test("is still the example when it is used for another day", () => {
    const moved = broughtBack(INPUTS, type(START, { day: "2011-06-29" }), ["price"]);
    expect([moved.price, texts(moved)]).toEqual(["10", [expect.stringContaining("example's: the price")]]);
  });

  test("is marked in an export too", () => {
    const [table] = withMarks([{ note: "Rounded." }], marksOf(INPUTS, type(START, { price: "11" })));
    expect(table.note).toBe("Rounded. Still the worked example's: the trades.");
  });
});

describe("a figure for one day", () => {
  const own = type(without(INPUTS, START, "example"), { price: "11" });

  test("is put by on another, through any half-typed day, and comes back with its own", () => {
    expect(type(own, { day: "2011-0" }).price).toBe("11");
    const moved = type(own, { day: "2011-0" }, { day: "0002-07-01" }, { day: "2011-07-01" });
    expect([moved.price, texts(moved)]).toEqual([
      "",
      ["Given for 28 Jun 2011, so not used here: the price."],
    ]);
    expect(broughtBack(INPUTS, moved, ["price"]).price).toBe("11");
    const back = type(moved, { price: "12" }, { day: "2011-06-28" });
    expect([back.price, type(back, { day: "2011-07-01" }).price]).toEqual(["11", "12"]);
  });

  test("does not come back once it has been deleted", () => {
    const [away, home] = [{ day: "2011-07-01" }, { day: "2011-06-28" }];
    expect(type(own, away, home, { price: "" }, away, home).price).toBe("");
  });

  test("that stays on screen is marked until it is retyped or vouched for", () => {
    const moved = type(own, { price: "", limit: "3" }, { day: "2011-07-01" });
    expect([moved.limit, texts(moved)]).toEqual(["3", ["Given for 28 Jun 2011: the limit."]]);
    expect(texts(type(moved, { limit: "4" }))).toEqual([]);
    expect(texts(vouchedFor(INPUTS, moved, ["limit"]))).toEqual([]);
  });

  test("is saved with its origin", () => {
    const moved = type(fromFile(INPUTS, own, "a.csv", { price: "13" }), { day: "2011-07-01" });
    const saved = z.looseObject({ origins: originsSchema }).parse(JSON.parse(JSON.stringify(moved)));
    const back = type(traced(INPUTS, EXAMPLE, saved), { day: "2011-06-28" });
    expect([back.price, texts(back)]).toEqual(["13", ["From a.csv: the price."]]);
  });
});
