import fc from "fast-check";
import { expect, test } from "vitest";
import { returnPath, withReturnPath } from "./return-path";

test("one of the desk's pages is kept, with its query", () => {
  expect(returnPath("/supplier/trades?round=7")).toBe("/supplier/trades?round=7");
  expect(withReturnPath("/sign-in", "/audit?a=1&b=2")).toBe("/sign-in?next=%2Faudit%3Fa%3D1%26b%3D2");
});

test.each([
  ["https://other.example/"],
  ["//other.example"],
  ["/\\other.example"],
  ["/\t/other.example"],
  ["/.//other.example"],
  ["/a/..//other.example"],
  ["javascript:void 0"],
  ["desk"],
  ["/api/auth/csrf"],
  ["/sign-in/continue"],
  ["/"],
  [["/desk", "/audit"]],
  [undefined],
])("%j is dropped", (asked) => {
  expect(returnPath(asked)).toBeUndefined();
});

test("no return path leads off the desk's origin", () => {
  const piece = fc.constantFrom(
    "/",
    "\\",
    ".",
    "..",
    "%2e",
    "%2f",
    "\t",
    "\n",
    "@",
    ":",
    "?",
    "#",
    "other.example",
    "desk.invalid",
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      expect(new URL(returnPath(`/${pieces.join("")}`) ?? "/", "https://desk.example").origin).toBe(
        "https://desk.example",
      );
    }),
    { seed: 1, numRuns: 2000 },
  );
});
