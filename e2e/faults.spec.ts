import { expect, test } from "@playwright/test";
import { runFaults } from "@/test/faults/run-faults";

test("nothing is lost when the app, Postgres or a connection dies at any step of a day", async () => {
  test.slow();
  const result = await runFaults({ faults: 28, seed: 2011 });
  expect(result.losses).toEqual([]);
  expect(Object.keys(result.byKind)).toHaveLength(5);
  expect(Object.keys(result.byPhase)).toHaveLength(10);
  expect(result).toMatchObject({ acknowledgedElections: 20, chainsVerified: 2 });
  expect(result.faultsThatBrokeARequest).toBeGreaterThan(0);
  expect(result.trades).toBeGreaterThan(0);
});
