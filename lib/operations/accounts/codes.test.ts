import { expect, test } from "vitest";
import { stepOfCode } from "./codes";

// The SHA-1 key and the code at 59 seconds are RFC 6238's test values (IETF), cut to six digits.
const SECRET = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";

test.each([
  [0, 1],
  [59, 1],
  [89, 1],
  [90, null],
])("at %i seconds the code of step 1 gives %s, since a clock may be one step out", (seconds, step) => {
  expect(stepOfCode(SECRET, "287082", seconds * 1000)).toBe(step);
});

test.each(["", "28708", "2870820", "28708é"])("%j is no code", (code) => {
  expect(stepOfCode(SECRET, code, 59_000)).toBeNull();
});
