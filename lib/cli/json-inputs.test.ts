import fc from "fast-check";
import { expect, test } from "vitest";
import { readJsonInputs } from "./json-inputs";

async function read(content, chunkSize = 5) {
  const bytes = Buffer.from(content);
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
  }
  const values = [];
  for await (const { value } of readJsonInputs(chunks())) values.push(value);
  return values;
}

test("an array gives the same items as JSON.parse, wherever the chunks break", async () => {
  const item = fc.oneof(fc.jsonValue({ maxDepth: 3 }), fc.string({ unit: fc.constantFrom(...'\\"[]{},€') }));
  await fc.assert(
    fc.asyncProperty(
      fc.array(item),
      fc.integer({ min: 2, max: 40 }),
      fc.nat(2),
      async (items, chunkSize, indent) => {
        const json = JSON.stringify(
          items,
          (_, value) => (typeof value === "number" ? (value % 1e9) | 0 : value),
          indent,
        );
        expect(await read(json, chunkSize)).toEqual(JSON.parse(json));
      },
    ),
    { seed: 5 },
  );
});

test.each(["", "\uFEFF"])("UTF-8 and both orders of UTF-16 are read (mark: %j)", async (mark) => {
  const json = `${mark} {"id": "Łukasz €"}\r\n`;
  for (const bytes of [
    Buffer.from(json),
    Buffer.from(json, "utf16le"),
    Buffer.from(json, "utf16le").swap16(),
  ]) {
    expect(await read(bytes)).toEqual([{ id: "Łukasz €" }]);
  }
});

test("a number that a double cannot hold keeps its digits, as text", async () => {
  const json =
    '{"a": [0.99999999999999999999, 9007199254740993, 1e-999, 12.5000000000000000000, "1.00000000000000000001"]}';
  expect(await read(json)).toEqual([
    { a: ["0.99999999999999999999", "9007199254740993", "1e-999", 12.5, "1.00000000000000000001"] },
  ]);
});

test.each([
  [" \n", "The file is empty."],
  ['[{"a": 1},\n]', 'line 2: not valid JSON: nothing comes before "]"'],
  ['[{"a": 1},\n{"a": 1}', "line 2: not valid JSON: the file ends before its closing bracket"],
  ['[{},\n{\n"a": 1,\n}]', "line 4: not valid JSON"],
  ["[{}]\n[{}]", "line 2: not valid JSON: there is more after the closing bracket"],
  ['{\n"volume": 1,\n"price": NaN,\n"id": "a"\n}', "line 3: not valid JSON"],
  ["[{} {}]", "line 1: not valid JSON"],
  [[0x7b, 0x22, 0xe9, 0x22], "Save it as UTF-8 JSON."],
])("%j is refused with its cause", async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});
