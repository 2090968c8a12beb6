import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { calcGiltAllocation } from "./allocation";

const allocate = (lots, positions) =>
  calcGiltAllocation({ lots, buyers: positions.map((position, i) => ({ name: `B${i}`, position })) }).map(
    (row) => row.lots,
  );

describe("allocation to buyers", () => {
  it("gives spare lots to the largest remainders", () => {
    expect(allocate(10, [47, 29, 24, 0])).toEqual([5, 3, 2, 0]);
  });

  it("breaks a tie for the larger position, then the first listed", () => {
    expect(allocate(2, [1, 3])).toEqual([0, 2]);
    expect(allocate(2, [5, 5, 5])).toEqual([1, 1, 0]);
  });

  it("refuses more lots than the buyers hold", () => {
    expect(() => allocate(5, [2, 2])).toThrow("buyers: hold 4 lots between them");
    expect(() => allocate(1, [])).toThrow("buyers: hold 0 lots");
  });

  it("hands out every lot, each buyer within one lot of its exact share", () => {
    const rule = fc.property(
      fc.array(fc.integer({ min: 1, max: 900 }), { minLength: 1 }),
      fc.nat(),
      (positions, pick) => {
        const open = positions.reduce((a, b) => a + b);
        const lots = (pick % open) + 1;
        const result = allocate(lots, positions);
        expect(result.reduce((a, b) => a + b)).toBe(lots);
        result.forEach((got, i) => expect(Math.abs(got * open - lots * positions[i])).toBeLessThan(open));
      },
    );
    fc.assert(rule, { seed: 144 });
  });
});
