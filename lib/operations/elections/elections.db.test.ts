import { describe, expect, test } from "vitest";
import { lockRound } from "@/lib/ledger/rounds/load-round";
import { db, transaction } from "@/lib/platform/db";
import { at, baseload, openTestRound, REGULATOR, trader } from "@/test/support/scenario";
import { lodgeCover } from "../suppliers/lodge-cover";
import { getSupplierHome } from "./get-supplier-home";
import { keyElection } from "./key-election";
import { getElection, getElectionScan, listOwnElections } from "./read-elections";
import { submitElection } from "./submit-election";

const standing = (roundId) => db().election.findMany({ where: { roundId, refusal: null } });

function fax(roundId, receivedAt, percent, extra = {}) {
  return {
    roundId,
    supplierId: "A",
    channel: "fax",
    judgement: "clear",
    signatory: "A signatory",
    receivedAt,
    percent,
    idempotencyKey: `${roundId} ${receivedAt}`,
    ...extra,
  };
}

describe("a submission", () => {
  test("gets its limits applied at once, with its audit entry and its notice", async () => {
    const { roundId, elect } = await openTestRound({ A: {} });
    const receipt = await elect("A", "2011-06-27 09:00", baseload("40"));
    expect(receipt).toMatchObject({ refusal: null, receivedAt: "2011-06-27T08:00:00.000Z" });
    expect(receipt.lines).toMatchObject([
      { percent: "25.00", mw: "50.000", cover: "1261615.13", adjustments: ["daily-maximum"] },
    ]);
    const entry = await db().auditEntry.findUniqueOrThrow({ where: { hash: receipt.auditHash } });
    expect(entry).toMatchObject({ chain: roundId, action: "election.received", actorId: "trader-A" });
    const notice = await db().notice.findFirstOrThrow({ where: { key: `receipt:${receipt.reference}` } });
    expect(notice.audience).toBe("A");
    expect(notice.body).toContain("You asked for 40%. The daily maximum here is 25%, section 6.1.");
    expect((await getElection(at("2011-06-27 09:01", trader("A")), receipt)).receipt).toEqual(receipt);
  });

  test.each([
    ["text", baseload("ten"), "percent.baseload.2011-Q4"],
    ["a negative number", baseload("-5"), "percent.baseload.2011-Q4"],
    ["a cell not on offer", { peak: { "2012-Q2": "5" } }, "percent.peak.2012-Q2"],
  ])("with %s is an error at the field, and does not use up the day", async (_title, percent, field) => {
    const { roundId, elect } = await openTestRound({ A: {} });
    await expect(elect("A", "2011-06-27 09:00", percent)).rejects.toMatchObject({ problems: [{ field }] });
    expect(await db().election.count({ where: { roundId } })).toBe(0);
    expect((await elect("A", "2011-06-27 09:01", baseload("5"))).refusal).toBeNull();
  });

  test("that is refused stays on record, and does not use up the day", async () => {
    const { roundId, elect } = await openTestRound({ A: {} });
    const viewer = at("2011-06-27 08:45", { ...trader("A"), role: "viewer" });
    await elect("A", "2011-06-27 08:29:59.999", baseload("5"));
    await elect("A", "2011-06-27 08:30", baseload("0"));
    await submitElection(viewer, {
      roundId,
      percent: baseload("5"),
      idempotencyKey: "viewer",
      declarationAccepted: true,
    });
    await elect("A", "2011-06-27 10:59:59.999", baseload("5"));
    await elect("A", "2011-06-27 11:00", baseload("5"));
    const receipts = await listOwnElections(viewer, { roundId });
    expect(receipts.map(({ refusal }) => refusal).reverse()).toEqual([
      "window-closed",
      "empty",
      "not-eligible",
      null,
      "window-closed",
    ]);
  });

  test("needs papers that came two business days earlier", async () => {
    const { elect, closeThrough } = await openTestRound({ A: { papersOn: "2011-06-24" } });
    expect(await elect("A", "2011-06-27 09:00", baseload("5"))).toMatchObject({
      refusal: "not-eligible",
      bar: "papers",
    });
    await closeThrough("2011-06-27");
    expect((await elect("A", "2011-06-28 09:00", baseload("5"))).refusal).toBeNull();
  });

  test("needs the declaration", async () => {
    const { roundId } = await openTestRound({ A: {} });
    const sent = submitElection(at("2011-06-27 09:00", trader("A")), {
      roundId,
      percent: baseload("5"),
      idempotencyKey: "k",
      declarationAccepted: false,
    });
    await expect(sent).rejects.toMatchObject({ problems: [{ field: "declarationAccepted" }] });
  });

  test("is not changed by cover recorded in the same millisecond", async () => {
    const { roundId, elect } = await openTestRound({ A: { coverEur: "1" } });
    const receipt = await elect("A", "2011-06-27 09:00", baseload("10"));
    await lodgeCover(at("2011-06-27 09:00"), {
      roundId,
      supplierId: "A",
      kind: "cash",
      reference: "more",
      amountEur: "9000000",
      lodgedAt: "2011-06-27T08:00",
    });
    await keyElection(at("2011-06-27 10:00"), fax(roundId, "2011-06-27T09:30", baseload("10")));
    expect((await getElection(at("2011-06-27 10:00"), receipt)).receipt.lines).toMatchObject([
      { mw: "0.000", adjustments: ["credit"] },
    ]);
  });
});

describe("one election stands", () => {
  test("after a double click, and after a retry that comes once the window has closed", async () => {
    const { roundId, elect } = await openTestRound({ A: {} });
    const receipts = await Promise.all(
      [1, 2, 3].map(() => elect("A", "2011-06-27 10:59", baseload("10"), "same")),
    );
    expect([...receipts, await elect("A", "2011-06-27 11:05", baseload("10"), "same")]).toEqual(
      Array(4).fill(receipts[0]),
    );
    expect(await db().election.count({ where: { roundId } })).toBe(1);
  });

  test("when a key comes again with another election, which is refused", async () => {
    const { elect } = await openTestRound({ A: {} });
    await elect("A", "2011-06-27 09:00", baseload("10"), "reused");
    await expect(elect("A", "2011-06-27 09:01", baseload("11"), "reused")).rejects.toMatchObject({
      code: "conflict",
    });
  });

  test("when two traders submit at once: the earliest stamp, whichever is stored first", async () => {
    const { roundId, elect } = await openTestRound({ A: {} });
    await Promise.all(
      [5, 3, 1, 4, 2].map((ms) => elect("A", `2011-06-27 09:00:00.00${ms}`, baseload(String(ms)))),
    );
    expect(await standing(roundId)).toMatchObject([{ percent: baseload("1") }]);
    expect(await db().election.count({ where: { roundId, refusal: "already-elected" } })).toBe(4);
  });

  test("because the database allows no second one", async () => {
    const { elect } = await openTestRound({ A: {} });
    await elect("A", "2011-06-27 09:00", baseload("10"));
    const { reference } = await elect("A", "2011-06-27 09:01", baseload("10"));
    await expect(
      db().election.update({ where: { reference }, data: { refusal: null } }),
    ).rejects.toMatchObject({ code: "P2002" });
  });

  test("for each good submission that shares a commit with a bad one", async () => {
    const { roundId, elect } = await openTestRound({ A: {}, B: {}, C: {}, D: {} });
    let sent;
    await transaction(async (tx) => {
      await lockRound(tx, roundId);
      sent = Promise.allSettled(
        ["A", "B", "C", "D"].map((id) =>
          elect(id, "2011-06-27 09:00", id === "C" ? { peak: { "2012-Q3": "1" } } : baseload("5")),
        ),
      );
    });
    expect((await sent).map(({ status }) => status)).toEqual([
      "fulfilled",
      "fulfilled",
      "rejected",
      "fulfilled",
    ]);
    expect(await standing(roundId)).toHaveLength(3);
  });
});

describe("a keyed-in form", () => {
  test("displaces a later election, keeps its scan, and the supplier is told", async () => {
    const { roundId, elect } = await openTestRound({ A: {} });
    const web = await elect("A", "2011-06-27 10:00", baseload("20"));
    const scan = { name: "fax.tiff", bytes: new Uint8Array([1, 2, 3]) };
    const keyed = await keyElection(
      at("2011-06-27 11:20"),
      fax(roundId, "2011-06-27T09:00", baseload("10"), { scan }),
    );
    expect(await standing(roundId)).toMatchObject([
      { reference: keyed.reference, receivedAt: new Date("2011-06-27T08:00:00Z") },
    ]);
    expect((await getElection(at("2011-06-27 11:21"), web)).receipt).toMatchObject({
      refusal: "already-elected",
      lines: [],
    });
    expect(
      await db().notice.count({
        where: { audience: "A", subject: { contains: `${web.reference} has a new outcome` } },
      }),
    ).toBe(1);
    expect([...(await getElectionScan(at("2011-06-27 11:21", trader("A")), keyed)).bytes]).toEqual([1, 2, 3]);
  });

  test("that is unclear displaces nothing", async () => {
    const { roundId, elect } = await openTestRound({ A: {} });
    const { reference } = await elect("A", "2011-06-27 10:00", baseload("20"));
    const keyed = await keyElection(
      at("2011-06-27 11:20"),
      fax(roundId, "2011-06-27T09:00", {}, { judgement: "unclear" }),
    );
    expect(keyed.refusal).toBe("unclear");
    expect(await standing(roundId)).toMatchObject([{ reference }]);
  });

  test("cannot come from the future, or join a day that is final", async () => {
    const { roundId, closeThrough } = await openTestRound({ A: {} });
    await expect(
      keyElection(at("2011-06-27 09:00"), fax(roundId, "2011-06-27T09:30", baseload("1"))),
    ).rejects.toThrow("must not be in the future");
    await closeThrough("2011-06-27");
    await expect(
      keyElection(at("2011-06-27 12:00"), fax(roundId, "2011-06-27T09:30", baseload("1"))),
    ).rejects.toThrow("reopen the day first");
  });

  test("for a day left open by an outage revises the days after it", async () => {
    const { roundId, elect } = await openTestRound({ A: { mw: baseload("20") } });
    const later = await elect("A", "2011-06-28 09:00", baseload("70"));
    await keyElection(at("2011-06-28 09:30"), fax(roundId, "2011-06-27T10:00", baseload("60")));
    expect((await getElection(at("2011-06-28 09:31"), later)).receipt.lines).toMatchObject([
      { percent: "40.00", adjustments: ["eligibility"] },
    ]);
    expect((await elect("A", "2011-06-29 09:00", baseload("5"))).lines).toMatchObject([
      { percent: "0.00", adjustments: ["eligibility"] },
    ]);
  });
});

describe("a supplier sees nothing of a rival's", () => {
  test("election, scan or round", async () => {
    const { roundId, elect } = await openTestRound({ A: {}, B: {} });
    const receipt = await elect("A", "2011-06-27 09:00", baseload("5"));
    const rival = at("2011-06-27 09:05", trader("B"));
    await expect(getElection(rival, receipt)).rejects.toMatchObject({ code: "not-found" });
    expect(await listOwnElections(rival, { roundId })).toEqual([]);
    await expect(elect("OUTSIDER", "2011-06-27 09:06", baseload("5"))).rejects.toMatchObject({
      code: "not-found",
    });
    await expect(keyElection(rival, fax(roundId, "2011-06-27T09:00", baseload("1")))).rejects.toMatchObject({
      code: "forbidden",
    });
    await expect(
      keyElection(at("2011-06-27 09:05", REGULATOR), fax(roundId, "2011-06-27T09:00", baseload("1"))),
    ).rejects.toMatchObject({ code: "forbidden" });
  });

  test("supplemental election, until the day is final", async () => {
    const { roundId, elect, closeThrough } = await openTestRound({
      A: { mw: baseload("20") },
      B: { mw: baseload("20") },
      IDLE: { mw: baseload("10") },
    });
    await Promise.all(["A", "B"].map((id) => elect(id, "2011-06-27 09:00", baseload("100"))));
    await closeThrough("2011-07-11");
    const own = await elect("A", "2011-07-18 09:00", baseload("100"));
    const seen = () =>
      Promise.all(
        ["10:00", "11:30"].map((time) => getSupplierHome(at(`2011-07-18 ${time}`, trader("A")), { roundId })),
      );
    const before = await seen();
    await elect("B", "2011-07-18 09:30", baseload("100"));
    expect(await seen()).toEqual(before);
    expect(own).toMatchObject({ subjectToProRating: true, lines: [{ percent: "100.00" }] });
    await closeThrough("2011-07-18");
    expect((await getElection(at("2011-07-18 12:00", trader("A")), own)).receipt).toMatchObject({
      subjectToProRating: false,
      lines: [{ percent: "50.00", mw: "5.000" }],
    });
  });
});

test("an election that names another day is bad input, and its retry still finds the first receipt", async () => {
  const { roundId } = await openTestRound({ A: {} });
  const send = (when: string, date: string, idempotencyKey: string) =>
    submitElection(at(when, trader("A")), {
      roundId,
      date,
      percent: baseload("10"),
      idempotencyKey,
      declarationAccepted: true,
    });
  const { reference } = await send("2011-06-27 09:00", "2011-06-27", "dated");
  await expect(send("2011-06-28 09:00", "2011-06-27", "left open")).rejects.toThrow(
    "date: this election is for Mon 27 Jun 2011, and it was received on Tue 28 Jun 2011",
  );
  expect((await send("2011-06-28 09:01", "2011-06-27", "dated")).reference).toBe(reference);
  await expect(send("2011-06-28 09:02", "2011-06-28", "dated")).rejects.toThrow("asked for something else");
  expect(await db().election.count({ where: { roundId } })).toBe(1);
});
