import { afterAll, expect, it } from "vitest";
import { InputError } from "@/lib/exact/input-error";
import { closeDb, db } from "@/lib/platform/db";
import { at, baseload, openTestRound, trader } from "@/test/support/scenario";
import { COMMANDS_PER_MINUTE, limitCommand } from "./limit-commands";
import { problemResponse } from "./problem";
import { parseJson } from "./read-body";

afterAll(closeDb);

const useUp = (allowance) =>
  db().commandCount.updateMany({ where: { allowance }, data: { count: COMMANDS_PER_MINUTE[allowance] - 1 } });

it("limits each person's commands for a minute, apart from their elections", async () => {
  const [a, b] = ["A", "B"].map((id) => at("2011-06-27 09:00", trader(id)));
  await limitCommand(a, "markInboxRead", {});
  await useUp("other");
  expect(await limitCommand(a, "markInboxRead", {})).toBeNull();
  const refusal = await limitCommand(a, "getUpload", {});
  expect(refusal.status).toBe(429);
  expect(Number(refusal.headers.get("retry-after"))).toBeGreaterThan(0);
  expect([await limitCommand(a, "submitElection", {}), await limitCommand(b, "getUpload", {})]).toEqual([
    null,
    null,
  ]);
  await db().commandCount.updateMany({ data: { endsAt: new Date(0) } });
  expect(await limitCommand(a, "getUpload", {})).toBeNull();
});

it("lets the day's first valid election past the limit, and no other", async () => {
  const round = await openTestRound({ C: {} });
  const viewer = { ...trader("C"), role: "viewer" } as const;
  const status = async (percent, actor = trader("C")) =>
    (await limitCommand(at("2011-06-27 10:59", actor), "submitElection", { roundId: round.roundId, percent }))
      ?.status;
  await status({});
  await useUp("elections");
  expect([await status({}), await status({}), await status(baseload("5"), viewer)]).toEqual([
    undefined,
    429,
    429,
  ]);
  expect(await status(baseload("5"))).toBeUndefined();
  await round.elect("C", "2011-06-27 10:58", baseload("5"));
  expect(await status(baseload("5"))).toBe(429);
});

it("counts a body's values and a grid's cells before checking any", () => {
  const grid = (count) =>
    JSON.stringify({
      percent: { peak: Object.fromEntries(Array.from({ length: count }, (_, n) => [n, 0])) },
    });
  expect(() => parseJson(`[${Array(40_000).fill("1e100")}]`)).toThrow("more than 10,000 values");
  expect(() => parseJson("[".repeat(100_000))).toThrow("more than 10,000 values");
  expect(() => parseJson(grid(12_000))).toThrow("more than 10,000 values");
  expect(() => parseJson(grid(300))).toThrow("percent: must have at most 200 values");
  expect(parseJson(grid(60))).toEqual(JSON.parse(grid(60)));
  const reason = `"${",".repeat(20_000)}`;
  expect(parseJson(JSON.stringify({ reason }))).toEqual({ reason });
});

it("answers with the first 200 problems and a count of the rest", async () => {
  const { errors } = await problemResponse(
    new InputError(Array(250).fill({ field: "a", message: "b" })),
  ).json();
  expect([errors.length, errors.at(-1).message]).toEqual([201, "And 50 more problems."]);
});
