import { expect, test } from "vitest";
import { z } from "zod";
import { decodeWork, encodeWork } from "./saved-work";

const FORMAT = { id: "cover", version: 2, schema: z.object({ mwh: z.string() }) };
const SAVED = encodeWork(FORMAT, { mwh: "not yet a number" });

test("work reopens as it was typed, even after an editor has saved it as UTF-16", () => {
  expect(decodeWork(FORMAT, Buffer.from(`\uFEFF${SAVED}`, "utf16le"))).toEqual({ mwh: "not yet a number" });
});

test.each([
  [SAVED.slice(0, -5), "cut short"],
  ["a,b\n1,2", "not work saved by a DC Desk calculator"],
  ["null", "not work saved by a DC Desk calculator"],
  [encodeWork({ ...FORMAT, id: "gilts" }, {}), "saved by the gilts calculator"],
  [encodeWork({ ...FORMAT, version: 3 }, {}), "a newer version"],
  [encodeWork(FORMAT, { mwh: 5 }), "damaged: mwh is missing or is of the wrong kind"],
])("%s is refused with its cause", (text, message) => {
  expect(() => decodeWork(FORMAT, text)).toThrow(message);
});
