import { expect, test } from "@playwright/test";
import { runFaults } from "@/test/faults/run-faults";

test("nothing is lost when the app, Postgres or a connection dies mid-submission, mid-close or mid-confirmation", async () => {
  test.slow();
  const result = await runFaults({ faults: 12, seed: 2011 });
  expect(result.losses).toEqual([]);
  expect(Object.keys(result.byKind)).toHaveLength(12);
  expect(result).toMatchObject({ acknowledgedElections: 24, chainsVerified: 2 });
  expect(result.faultsThatBrokeARequest).toBeGreaterThan(0);
  expect(result.trades).toBeGreaterThan(0);
});
