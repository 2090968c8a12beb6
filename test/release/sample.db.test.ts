import { afterAll, expect, test } from "vitest";
import { contextAt } from "@/lib/ledger/base/context";
import { deskClock } from "@/lib/platform/clock";
import { closeDb, db } from "@/lib/platform/db";
import { sampleTrader } from "@/lib/sample-data/people";
import { SAMPLE_SUPPLIERS } from "@/lib/sample-data/suppliers";
import { moveSampleClock } from "@/lib/sample/controls";
import { prepareInstallation } from "@/lib/sample/prepare-installation";
import { expectDatabaseToVerify, storedDatabase, upgrade } from "./stored";

afterAll(closeDb);

const confirmedDays = () => db().tradingDay.count({ where: { status: "confirmed" } });

test("the release's sample opens where it stood, moves on and verifies", async () => {
  await upgrade(await storedDatabase("sample"));
  const elections = await db().election.findMany({ select: { reference: true } });
  await prepareInstallation("sample");
  expect(await db().election.count({ where: { OR: elections } })).toBe(elections.length);
  expect(await confirmedDays()).toBe(3);

  const trader = contextAt(sampleTrader(SAMPLE_SUPPLIERS[0]), (await deskClock()).now());
  await moveSampleClock(trader, { to: "morning" });
  expect(await confirmedDays()).toBe(4);
  await expectDatabaseToVerify();
});
