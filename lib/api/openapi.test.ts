import { describe, expect, test } from "vitest";
import { faultsOf } from "@/test/support/api";
import { openApiDocument } from "./openapi";
import { curlFor, fieldsOf, operationsOf } from "./reference";

const document = openApiDocument();
const operations = operationsOf(document);

describe.each(operations)("$method $path", (operation) => {
  test("declares each parameter of its path, and has an example of all that it requires", () => {
    const declared = operation.parameters
      .filter((parameter) => parameter.in === "path")
      .map(({ name }) => `{${name}}`);
    expect(declared).toEqual(operation.path.match(/\{\w+\}/g) ?? []);
    expect(curlFor(operation, "http://localhost")).not.toContain("undefined");
    const body = operation.requestBody?.content["application/json"];
    if (body) expect(faultsOf(body.schema, body.example)).toEqual([]);
  });
});

test("the check of an answer catches a missing field, an unnamed one and a float", () => {
  const schema = { $ref: "#/components/schemas/Volume" };
  const volume = {
    supplierId: "A",
    product: "peak",
    quarter: "2011-Q4",
    percent: "5.00",
    mw: "1.000",
    mwh: "368",
  };
  const { mwh, ...incomplete } = volume;
  expect(faultsOf(schema, volume)).toEqual([]);
  for (const wrong of [incomplete, { ...volume, extra: 1 }, { ...volume, mw: 1 }, { ...volume, mw: "1e3" }])
    expect(faultsOf(schema, wrong)).not.toEqual([]);
});

test("the reference follows grids, lists and nulls down to their fields", () => {
  const types = Object.fromEntries(
    fieldsOf(document.components.schemas.Position ?? {}).map(({ name, type }) => [name, type]),
  );
  expect(types).toMatchObject({
    cells: "grid of CellStanding",
    holdUps: "list of string",
    "nextDay.window": "initial | supplemental",
    "pool.PRODUCT.QUARTER.mw": "decimal",
    today: "Today, or null",
  });
});
