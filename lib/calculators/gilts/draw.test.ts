import { describe, expect, it } from "vitest";
import { calcGiltDraw } from "./draw";
import { calcGiltNoticeForm } from "./notice-form";

const draw = (change) =>
  calcGiltDraw({
    lots: 4,
    seed: 1,
    buyers: [
      { name: "A", position: 30 },
      { name: "B", position: 10 },
    ],
    tenders: [
      { gilt: "X", lots: 3 },
      { gilt: "Y", lots: 1 },
    ],
    ...change,
  });

describe("the draw of gilts", () => {
  it("can be repeated by hand from its seed", () => {
    // 48271 mod 4 is 3, the place of the only Y.
    expect(draw({}).map(({ gilts }) => gilts)).toEqual([
      [
        { gilt: "X", lots: 2 },
        { gilt: "Y", lots: 1 },
      ],
      [{ gilt: "X", lots: 1 }],
    ]);
  });

  it("gives out each lot once, and gives each Buyer its fair chance", () => {
    const draws = Array.from({ length: 400 }, (_, seed) => draw({ seed: seed + 1 }));
    const lotsOfY = ({ gilts }) => gilts.find(({ gilt }) => gilt === "Y")?.lots ?? 0;
    expect(new Set(draws.map(([a, b]) => lotsOfY(a) + lotsOfY(b)))).toEqual(new Set([1]));
    expect(draws.filter(([, b]) => lotsOfY(b) === 1).length / 400).toBeCloseTo(0.25, 1);
  });

  it("needs a seed, and as many gilts as lots", () => {
    expect(() => draw({ seed: undefined })).toThrow("seed: is required");
    expect(() => draw({ lots: 5 })).toThrow("come to 4 lots, and 5 are allocated");
  });
});

describe("the parties' notices", () => {
  const gilt = { name: "X", coupon: "4", maturity: "2021-09-07", lots: 25 };
  const form = (change) =>
    calcGiltNoticeForm({
      party: "seller",
      deliveryMonth: "2011-06",
      noticeDay: "2011-06-28",
      member: "M",
      gilts: [gilt],
      ...change,
    });

  it("name the member as its own Transferor, and say what is still to be given", () => {
    expect(form({})).toMatchObject({ gilts: [{ nominal: "2500000" }], missing: ["Settlement Agent"] });
    expect(Object.fromEntries(form({}).facts)).toMatchObject({
      Transferor: "M",
      "Due by": "11:00 London time, Tue 28 Jun 2011",
    });
  });

  it("give the Buyer its own deadline, and its duty for another Transferee", () => {
    const { facts, statements } = form({ party: "buyer", nominee: "N" });
    expect(Object.fromEntries(facts)).toMatchObject({
      Transferee: "N",
      "Due by": "14:00 London time, Wed 29 Jun 2011",
    });
    expect(statements.at(-1)).toContain("12.02");
  });

  it("are refused for a day on which the gilt may not be delivered (3.03)", () => {
    const deliveryDays = { first: "2011-06-01", last: "2011-06-29" };
    expect(() => form({ gilts: [{ ...gilt, deliveryDays }] })).toThrow(
      "noticeDay: settles on 2011-06-30, and X may",
    );
  });
});
