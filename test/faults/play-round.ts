import { db } from "@/lib/platform/db";
import { saveQuotes } from "@/lib/operations/prices/save-quotes";
import { commandCall, electionCall, formCall, sessionFor, tokenFor } from "@/test/support/client";
import { at, DESK_USER, openTestRound, trader, type TestRound } from "@/test/support/scenario";
import type { Cluster } from "./cluster";
import type { Acknowledged } from "./find-losses";
import type { Striker } from "./striker";

const [EARLY, LAST_MINUTE, BY_FAX] = [["A", "B"], ["C", "D"], "E"];
const DAYS = ["2011-06-27", "2011-06-28", "2011-06-29", "2011-06-30"];
const TERMS = {
  window: { first: DAYS[0], last: DAYS[2] },
  supplementalWindow: { first: DAYS[3], last: DAYS[3] },
};

const twoCells = (value: string) => ({ baseload: { "2011-Q4": value }, peak: { "2012-Q1": value } });

export interface Run {
  cluster: Cluster;
  striker: Striker;
  random: () => number;
  acknowledged: Acknowledged[];
}

/** A trading day's steps, each with one fault in it. */
class FaultyDay {
  private readonly key: { roundId: string; date: string };

  constructor(
    private readonly run: Run,
    private readonly round: TestRound,
    private readonly date: string,
    private readonly people: Record<string, Record<string, string>>,
  ) {
    this.key = { roundId: round.roundId, date };
  }

  private command(name: string, input = {}) {
    return commandCall(this.people.desk, name, { ...this.key, ...input });
  }

  private async isDay(state: object) {
    return (await db().tradingDay.count({ where: { ...this.key, ...state } })) === 1;
  }

  private election(supplierId: string) {
    const percent = twoCells(String(34 + Math.floor(this.run.random() * 30)));
    const key = `${this.key.roundId} ${this.date}`;
    return {
      supplierId,
      percent,
      key,
      call: electionCall(this.people[supplierId], this.key.roundId, percent, key),
    };
  }

  private async areStored(receipts: { reference: string }[]) {
    const reference = { in: receipts.map((receipt) => receipt.reference) };
    return (await db().election.count({ where: { reference } })) === receipts.length;
  }

  private async submit(phase: string, elections: ReturnType<FaultyDay["election"]>[]) {
    const { answers, repeats } = await this.run.striker.play({
      phase,
      calls: elections.map(({ call }) => call),
      survived: (receipts) => this.areStored(receipts),
    });
    elections.forEach((election, index) =>
      this.run.acknowledged.push({
        ...election,
        receipts: [answers[index], repeats[index]],
        mayBeLate: false,
      }),
    );
  }

  async elect() {
    await this.run.cluster.setTime(`${this.date} 09:00`);
    await this.submit(
      "submission",
      EARLY.map((id) => this.election(id)),
    );
  }

  /** 11:00 passes while elections are on their way. At once their senders retry at the other process, and the desk closes the day there. */
  async crossTheDeadline() {
    const { cluster, striker, acknowledged } = this.run;
    const elections = LAST_MINUTE.map((id) => this.election(id));
    const calls = elections.map(({ call }) => call);
    let impatient = [];
    await cluster.setTime(`${this.date} 10:59:30`);
    const { answers, repeats, fault } = await striker.play({
      phase: "deadline",
      calls,
      meanwhile: async (insist) => {
        await cluster.setTime(`${this.date} 11:00`);
        impatient = await Promise.all([...calls, this.command("closeDay")].map(insist));
      },
      survived: async (receipts) =>
        (await this.areStored(receipts)) && (await this.isDay({ status: "closed", closings: 1 })),
    });
    // Only these two can keep an election from the front, or take it away again.
    const mayBeLate = fault === "kill the app" || fault === "drop client connections";
    elections.forEach((election, index) =>
      acknowledged.push({
        ...election,
        receipts: [answers[index], impatient[index], repeats[index]],
        mayBeLate,
      }),
    );
  }

  /** A fax that came in time is found after the close. */
  async correctTheClose() {
    const { striker } = this.run;
    await striker.play({
      phase: "reopening",
      calls: [this.command("reopenDay", { reason: "A fax was overlooked." })],
      refusesRepeat: true,
      survived: () => this.isDay({ status: "open" }),
    });
    const { supplierId, percent, key } = this.election(BY_FAX);
    const fax = {
      channel: "fax",
      receivedAt: `${this.date}T10:30`,
      signatory: "A trader",
      judgement: "clear",
    };
    const election = JSON.stringify({
      roundId: this.key.roundId,
      supplierId,
      percent,
      idempotencyKey: key,
      ...fax,
    });
    const call = await formCall(this.people.desk, "/api/elections/keyed", { election });
    await this.submit("key-in", [{ supplierId, percent, key, call }]);
    await striker.play({
      phase: "close",
      calls: [this.command("closeDay")],
      survived: () => this.isDay({ status: "closed", closings: 2 }),
    });
  }

  /** The fax turns out to be another round's. */
  async withdrawTheFax() {
    const fax = this.run.acknowledged.findLast(({ supplierId }) => supplierId === BY_FAX);
    const { reference } = fax.receipts[0];
    await this.run.striker.play({
      phase: "withdrawal",
      calls: [
        commandCall(this.people.desk, "withdrawElection", { reference, reason: "It was keyed in error." }),
      ],
      refusesRepeat: true,
      survived: async () =>
        (await db().election.count({ where: { reference, withdrawn: true, trades: { none: {} } } })) === 1,
    });
    fax.isWithdrawn = true;
  }

  async amend() {
    const where = { ...this.key, supplierId: EARLY[0] };
    await this.run.striker.play({
      phase: "amendment proposal",
      calls: [
        this.command("proposeAmendment", {
          ...where,
          percent: twoCells("5"),
          reason: "Both sides meant 5%.",
        }),
      ],
      refusesRepeat: true,
      survived: async () => (await db().amendment.count({ where })) === 1,
    });
    const { id: amendmentId } = await db().amendment.findFirstOrThrow({ where });
    await this.run.striker.play({
      phase: "amendment agreement",
      calls: [commandCall(await sessionFor(trader(EARLY[0])), "agreeAmendment", { amendmentId })],
      survived: async () => (await db().trade.count({ where: { ...where, percent: "5" } })) === 2,
    });
  }

  private async price(phase: string, version: number, reason: string) {
    const fingerprint = await this.round.fingerprint(this.date);
    await this.run.striker.play({
      phase,
      calls: [this.command("confirmDay", { fingerprint, reason, warningsChecked: true })],
      survived: () => this.isDay({ status: "confirmed", pricings: { some: { version, fingerprint } } }),
    });
  }

  async confirm() {
    await this.run.cluster.setTime(`${this.date} 18:00`);
    await this.price("confirmation", 1, "");
  }

  async reprice() {
    const quote = { date: this.date, series: "gas", contract: "2011-Q4" } as const;
    const { settle } = await db().quote.findFirstOrThrow({ where: { ...quote, supersededAt: null } });
    await saveQuotes(at(`${this.date} 18:00`), {
      quotes: [{ ...quote, settle: settle.plus("0.1").toFixed() }],
    });
    await this.price("repricing", 2, "A quote was mistyped.");
  }
}

export async function playRound(run: Run) {
  await run.cluster.setTime("2011-06-24 12:00");
  const ids = [...EARLY, ...LAST_MINUTE, BY_FAX, "IDLE"];
  const round = await openTestRound(Object.fromEntries(ids.map((id) => [id, { mw: twoCells("20") }])), {
    terms: TERMS,
  });
  const people = { desk: await sessionFor(DESK_USER) };
  for (const id of [...EARLY, ...LAST_MINUTE]) people[id] = await tokenFor(trader(id));

  for (const date of DAYS) {
    const day = new FaultyDay(run, round, date, people);
    await day.elect();
    await day.crossTheDeadline();
    await day.correctTheClose();
    if (date === DAYS[1]) await day.withdrawTheFax();
    await day.confirm();
    if (date === DAYS[1]) await day.amend();
    // Once a round, since a corrected quote touches the same day of every round before.
    if (date === DAYS[0]) await day.reprice();
  }
}
