import fc from "fast-check";
import { expect, it } from "vitest";
import { loadCoverLines } from "@/lib/ledger/delivery/cover-lines";
import { db } from "@/lib/platform/db";
import { heldAt } from "@/lib/settlement/cover";
import { expectVerified, traded } from "@/test/support/round-file";
import { at, baseload, openTestRound } from "@/test/support/scenario";
import { getParticipant } from "../suppliers/get-participant";
import { correctCover } from "./mistaken-cover";

const [MON, TUE, WED] = ["2011-06-27", "2011-06-28", "2011-06-29"];
const reason = "A slip";

/** A elects 10% of 200 MW each day, which needs €504,646.05. */
async function electedOn(dates: string[], coverEur: string) {
  const round = await openTestRound({ A: { coverEur } });
  const { roundId } = round;
  for (const date of dates) {
    await round.elect("A", `${date} 09:00`, baseload("10"));
    await round.closeThrough(date);
  }
  const correction = async (amountEur: string) => {
    const { id: entryId } = await db().coverEntry.findFirstOrThrow({
      where: { roundId, reversesId: null, reversedBy: null },
    });
    return { roundId, entryId, amountEur, reason };
  };
  return { ...round, correction };
}

it("leaves unconfirmed days as if the right amount had been recorded at first", async () => {
  const amount = fc.constantFrom("300000", "800000", "3000000");
  await fc.assert(
    fc.asyncProperty(fc.uniqueArray(amount, { minLength: 2, maxLength: 2 }), async ([typed, right]) => {
      const [slipped, sound] = [await electedOn([MON, TUE], typed), await electedOn([MON, TUE], right)];
      await correctCover(at(`${TUE} 12:00`), await slipped.correction(right));
      for (const { elect, closeThrough } of [slipped, sound]) {
        await elect("A", `${WED} 09:00`, baseload("10"));
        await closeThrough(WED);
      }
      expect(await traded(slipped.roundId)).toEqual(await traded(sound.roundId));
      await expectVerified(slipped.roundId);
    }),
    { seed: 8, numRuns: 4 },
  );
});

it("lets confirmed trades stand, shows the shortfall, and counts only the right amount", async () => {
  const { roundId, confirm, correction } = await electedOn([MON, TUE], "3000000");
  await confirm(MON);
  const desk = at(`${TUE} 12:00`);
  expect((await correctCover.review(desk, await correction("300000"))).warnings).toEqual([
    expect.stringContaining("short by €204,646.05"),
  ]);
  await correctCover(desk, await correction("300000"));
  expect(await traded(roundId)).toEqual([`${MON} A 20.000`]);
  const { standing } = await getParticipant(desk, { roundId, supplierId: "A" });
  expect(standing).toMatchObject({ coverLodgedEur: "300000.00", shortfallEur: "204646.05" });
  expect(heldAt(await loadCoverLines(db(), { roundId }), desk.arrivedAt)).toBe("300000.00");

  await correctCover(at(`${TUE} 12:10`), await correction("800000"));
  expect(await traded(roundId)).toEqual([`${MON} A 20.000`, `${TUE} A 10.000`]);
  await expectVerified(roundId);
});

it("is refused where an earlier day would move a confirmed one, and the advice clears the way", async () => {
  const { roundId, confirm, correction } = await electedOn([MON, TUE], "800000");
  await confirm(TUE);
  const correct = async () => correctCover(at(`${TUE} 19:00`), await correction("300000"));
  await expect(correct()).rejects.toThrow(
    "Confirm Mon 27 Jun 2011 first, and then make this correction again",
  );
  await confirm(MON, "", `${TUE} 18:30`);
  await correct();
  expect(await traded(roundId)).toEqual([`${MON} A 20.000`, `${TUE} A 10.000`]);
  await expectVerified(roundId);
});

it("lists the amounts in the order of their recording, and marks each that was mistyped", async () => {
  const { roundId, correction } = await electedOn([], "100000");
  await correctCover(at(`${MON} 12:00`), await correction("1000000"));
  await correctCover(at(`${MON} 12:10`), await correction("200000"));
  const { ledger } = await getParticipant(at(`${MON} 12:20`), { roundId, supplierId: "A" });
  expect(ledger.map(({ kind, amountEur }) => `${kind.replace(/^.*, /, "")} ${amountEur}`)).toEqual([
    ...["mistyped 100000.00", "mistyped 1000000.00", "corrected 200000.00"],
    ...["Reversal -100000.00", "Reversal -1000000.00"],
  ]);
});
