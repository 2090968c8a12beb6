import { addDays, eachDay, type IsoDate } from "@/lib/exact/dates";
import { irishDate, irishInstant } from "@/lib/exact/irish-time";
import { ownRows, SYSTEM, type Actor } from "@/lib/ledger/base/actor";
import { contextAt, type Context } from "@/lib/ledger/base/context";
import { priceDay } from "@/lib/ledger/prices/price-day";
import { earlierOpenDate } from "@/lib/ledger/rounds/load-day";
import { loadRound, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import { runSchedule } from "@/lib/ledger/schedule/run-schedule";
import { acceptLetters } from "@/lib/operations/confirmations/accept-letters";
import { confirmDay } from "@/lib/operations/confirmations/confirm-day";
import { closeDay } from "@/lib/operations/days/close-day";
import { publishPool } from "@/lib/operations/days/publish-pool";
import { keyElection } from "@/lib/operations/elections/key-election";
import { submitElection } from "@/lib/operations/elections/submit-election";
import { lodgeCover } from "@/lib/operations/suppliers/lodge-cover";
import { db } from "@/lib/platform/db";
import { electionTimes, tradingDays } from "@/lib/rules/calendar";
import { SAMPLE_DESK, sampleTrader } from "@/lib/sample-data/people";
import { SAMPLE_ROUND_ID } from "@/lib/sample-data/round";
import { SAMPLE_SUPPLIERS, type SampleForm, type SampleSupplier } from "@/lib/sample-data/suppliers";
import { playDelivery } from "./delivery-script";
import { setSampleClock } from "./sample-clock";
import { storeSampleQuotes } from "./sample-quotes";

const roundId = SAMPLE_ROUND_ID;

interface Scene {
  at: Date;
  actor: Actor;
  play: (context: Context) => Promise<unknown>;
}

/** Who the person at the screen is playing, and so whose part the script leaves alone. */
export interface Cast {
  supplierId?: string | null;
  desk?: boolean;
}

export function lodgeSampleCover(
  context: Context,
  supplier: SampleSupplier,
  index: number,
): Promise<unknown> {
  const [date = "", amountEur = ""] = supplier.cover[index] ?? [];
  const lodgedAt = irishInstant(date, "14:00").toISOString();
  const reference = `SAMPLE-${supplier.id}-${index + 1}`;
  return lodgeCover(context, {
    roundId,
    supplierId: supplier.id,
    kind: index === 0 ? "letter_of_credit" : "cash",
    reference,
    amountEur,
    lodgedAt,
  });
}

async function deskEvening(context: Context): Promise<void> {
  const round = await loadRound(db(), roundId);
  const where = {
    roundId,
    date: { lte: irishDate(context.arrivedAt) },
    status: { not: "confirmed" },
  } as const;
  for (const { date } of await db().tradingDay.findMany({ where, orderBy: { date: "asc" } })) {
    await closeDay(context, { roundId, date });
    await storeSampleQuotes(context, date);
    const { fingerprint, missing } = await priceDay(db(), round, date);
    if (missing.length === 0)
      await confirmDay(context, { roundId, date, fingerprint, warningsChecked: true });
  }
  if (!round.poolPublishedAt && !(await earlierOpenDate(db(), roundId, round.terms.supplementalWindow.first)))
    await publishPool(context, { roundId });
}

async function acceptOwnLetters(context: Context): Promise<void> {
  const letters = await db().letter.findMany({
    where: {
      trade: { roundId, ...ownRows(context.actor) },
      supersededAt: null,
      acceptedAt: null,
      requests: { none: {} },
    },
    select: { number: true },
  });
  if (letters.length > 0)
    await acceptLetters(context, { roundId, numbers: letters.map(({ number }) => number) });
}

function electionScene(
  supplier: SampleSupplier,
  date: IsoDate,
  { time, percent, faxed }: SampleForm,
  at: Date,
): Scene {
  const trader = sampleTrader(supplier);
  const form = { roundId, percent, idempotencyKey: `sample ${date} ${time}` };
  const fax = {
    ...form,
    supplierId: supplier.id,
    channel: "fax",
    judgement: "clear",
    signatory: trader.name,
  } as const;
  return faxed
    ? {
        at,
        actor: SAMPLE_DESK,
        play: (context) => keyElection(context, { ...fax, receivedAt: at.toISOString() }),
      }
    : {
        at,
        actor: trader,
        play: (context) => submitElection(context, { ...form, declarationAccepted: true }),
      };
}

async function supplierScenes(
  round: LoadedRound,
  supplier: SampleSupplier,
  date: IsoDate,
  from: Date,
): Promise<Scene[]> {
  const days = tradingDays(round.terms);
  const window = days.find((day) => day.date === date)?.window;
  if (
    !window ||
    (await db().election.count({ where: { roundId, supplierId: supplier.id, date, refusal: null } }))
  )
    return [];
  const forms = supplier[window](days.filter((day) => day.window === window && day.date < date).length);
  // The clock also runs by itself, so a form whose time went by unplayed is sent now if it still can be.
  const catchUp = from < electionTimes(round.terms, date).closesAt ? from.getTime() : 0;
  return forms.map((form) =>
    electionScene(supplier, date, form, new Date(Math.max(catchUp, irishInstant(date, form.time).getTime()))),
  );
}

async function dayScenes(round: LoadedRound, date: IsoDate, from: Date, cast: Cast): Promise<Scene[]> {
  const scenes = ["00:00", "10:30", "12:30", "13:30"].map((time): Scene => ({
    at: irishInstant(date, time),
    actor: SYSTEM,
    play: (context) => runSchedule(context, new Date(0)),
  }));
  if (!cast.desk) scenes.push({ at: irishInstant(date, "20:00"), actor: SAMPLE_DESK, play: deskEvening });
  for (const supplier of SAMPLE_SUPPLIERS) {
    const topUp = supplier.cover.findIndex(([on]) => on === date);
    if (topUp > 0)
      scenes.push({
        at: irishInstant(date, "15:00"),
        actor: SAMPLE_DESK,
        play: (context) => lodgeSampleCover(context, supplier, topUp),
      });
    if (supplier.id === cast.supplierId) continue;
    scenes.push(...(await supplierScenes(round, supplier, date, from)), {
      at: irishInstant(date, "16:00"),
      actor: sampleTrader(supplier),
      play: acceptOwnLetters,
    });
  }
  return scenes.sort((a, b) => a.at.getTime() - b.at.getTime());
}

/** Plays what the sample's suppliers and desk do between two moments, through the real operations. */
export async function playScript(from: Date, to: Date, cast: Cast): Promise<void> {
  const round = await loadRound(db(), roundId);
  // Once the windows are over, a few days are enough to finish whatever they left.
  const quietFrom = addDays([irishDate(from), round.terms.supplementalWindow.last].sort()[1] ?? "", 4);
  for (const date of eachDay(irishDate(from), irishDate(to)).filter((day) => day < quietFrom)) {
    for (const { at, actor, play } of await dayScenes(round, date, from, cast)) {
      if (at < from || at >= to) continue;
      // The clock keeps step, so that nothing is ever on record from its future.
      await setSampleClock(at);
      await play(contextAt(actor, at));
    }
  }
  await playDelivery(round, from, to);
  await setSampleClock(to);
}
