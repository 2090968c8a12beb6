import type { Calculator } from "../use-tool";
import { calculate, type Priced } from "./calculate";
import { infer, type Inferred } from "./infer";
import { EXAMPLE, INPUTS, type Values } from "./values";

export const CALCULATOR: Calculator<Values, Priced | Inferred> = {
  example: EXAMPLE,
  inputs: INPUTS,
  numbered: ["rounds"],
  calculate: (values) => (values.from === "bids" ? calculate(values) : infer(values)),
};
