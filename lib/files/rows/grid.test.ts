import { expect, it } from "vitest";
import { unnamedSums, type GridEntry } from "./grid";

it("unnamedSums finds an unnamed row that adds up at least two other figures", () => {
  const sums = (...values: string[]) =>
    unnamedSums(
      values.map((value, row): GridEntry => {
        const unnamedAt = row === values.length - 1 ? 0 : undefined;
        return { supplier: "", product: "peak", quarter: "2011-Q4", place: "", value, row, unnamedAt };
      }),
    ).map(({ row }) => row);
  expect([sums("7", "1.5", "8.5"), sums("7", "1.5", "8"), sums("7", "7")]).toEqual([[2], [], []]);
});
