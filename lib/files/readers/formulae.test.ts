import { expect, it } from "vitest";
import { refusal, textFile } from "@/test/support/files";
import { readFormulae } from "./formulae";

it.each(["Gas × Gas", "gas*gas", "Gas²", "NG^2", "Gas squared"])(
  "reads %s as a product, and keeps the published places",
  (square) => {
    const { rows } = readFormulae(
      textFile(
        `Product,Quarter,Constant,Gas,${square},Coal,Coal x CO2`,
        "Peak,Q1 12,8.120,85.30,(9.40),,0.001",
      ),
    );
    const terms = [
      { coefficient: "85.30", fuels: ["gas"] },
      { coefficient: "-9.40", fuels: ["gas", "gas"] },
      { coefficient: "0.001", fuels: ["coal", "carbon"] },
    ];
    expect(rows).toEqual([{ product: "peak", quarter: "2012-Q1", formula: { constant: "8.120", terms } }]);
  },
);

it.each([
  ["an unknown term", "Constant,Gas,Oil", "1,2,3", /"Oil" is not a term/],
  ["a term under two names", "Constant,Gas,NG", "1,2,3", /"NG" is not a term.*repeats/],
  ["a missing constant", "Constant,Gas", ",2", /Constant is missing/],
])("refuses %s", (_, headings, values, message) => {
  const bytes = textFile(`Product,Quarter,${headings}`, `Peak,Q1 12,${values}`);
  expect(refusal(() => readFormulae(bytes))).toMatch(message);
});
