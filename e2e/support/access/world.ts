import type { Actor } from "@/lib/ledger/base/actor";
import { deactivatePerson } from "@/lib/operations/accounts/deactivate-person";
import { invitePerson } from "@/lib/operations/accounts/invite-person";
import { proposeAmendment } from "@/lib/operations/amendments/propose-amendment";
import { attachAgreement } from "@/lib/operations/amendments/settle-amendment";
import { askCorrection } from "@/lib/operations/confirmations/corrections";
import { publishPool } from "@/lib/operations/days/publish-pool";
import { keyElection } from "@/lib/operations/elections/key-election";
import { createRound } from "@/lib/operations/rounds/save-round";
import { SCOPE_NAMES } from "@/lib/operations/tokens/scopes";
import { storeToken } from "@/lib/operations/tokens/store-token";
import { startUpload } from "@/lib/operations/uploads/start-upload";
import { storeUpload } from "@/lib/operations/uploads/store-upload";
import { closeDb, db } from "@/lib/platform/db";
import { connectTo, sessionFor } from "@/test/support/client";
import { at, DESK_USER, openTestRound, REGULATOR } from "@/test/support/scenario";
import { test, withDesk } from "../test";
import { deliveredRound } from "./delivery";

// Invented. Names and figures are odd on purpose, so that finding one in an answer is no coincidence.
export const OWNER = {
  id: "QUILLWORT",
  name: "Quillwort Heat and Light",
  mw: { baseload: { "2011-Q4": "187.643" }, peak: { "2011-Q4": "17.371" } },
  coverEur: "48271936.55",
};
export const RIVAL = {
  id: "BRAMBLING",
  name: "Brambling Wind and Wave",
  mw: { baseload: { "2011-Q4": "143.219" }, peak: { "2011-Q4": "13.913" } },
  coverEur: "39584127.31",
};
/** It elects nothing, and so leaves a pool. */
const IDLE = { mw: { baseload: { "2011-Q4": "90" }, peak: { "2011-Q4": "31.7" } } };

export const FIRST_DAY = "2011-06-27";
export const TODAY = "2011-07-18";
export const DRAFT = { id: "UNANNOUNCED", name: "A round not yet announced" };

function member(id: string, name: string, role: Actor["role"], supplierId: string | null = null): Actor {
  return { id: `user-${id}`, name, role, supplierId };
}

/** The records that the table asks for are the owner's. Its trader is their rightful user. */
const ACTORS = {
  trader: member("ottoline", "Ottoline Varga", "trader", OWNER.id),
  viewer: member("fintan", "Fintan Okoro", "viewer", OWNER.id),
  rival: member("ragnhild", "Ragnhild Esposito", "trader", RIVAL.id),
  regulator: REGULATOR,
  desk: DESK_USER,
  administrator: member("administrator", "The administrator", "administrator"),
  deactivated: member("dervla", "Dervla Szabo", "trader", OWNER.id),
  /** Has given the password, but not yet the authenticator's code. */
  awaitingCode: member("anselm", "Anselm Tuite", "trader", OWNER.id),
};

export type Person = keyof typeof ACTORS | "stranger";

export const SUPPLIER: Person[] = ["trader", "viewer"];
export const SUPPLIERS: Person[] = [...SUPPLIER, "rival"];
export const TRADERS: Person[] = ["trader", "rival"];
export const DESK: Person[] = ["desk", "administrator"];
export const OVERSIGHT: Person[] = ["regulator", ...DESK];
export const SIGNED_IN: Person[] = [...SUPPLIERS, ...OVERSIGHT];
export const SIGNED_OUT: Person[] = ["stranger", "deactivated", "awaitingCode"];
export const ANYONE: Person[] = [...SIGNED_OUT, ...SIGNED_IN];

export const ELECTION_FILE = "Product,Q4 2011\nBaseload,7\n";

function peak(percent: string) {
  return { peak: { "2011-Q4": percent } };
}

/** Every token has every scope, so that roles and ownership alone must hold. */
async function admitPeople() {
  const cookies: Partial<Record<Person, string>> = {};
  const tokens: Partial<Record<Person, { id: string; secret: string }>> = {};
  for (const [person, actor] of Object.entries(ACTORS) as [Person, Actor][]) {
    cookies[person] = (await sessionFor(actor)).Cookie;
    if (person !== "awaitingCode")
      tokens[person] = await storeToken(db(), actor.id, { name: "Test", scopes: [...SCOPE_NAMES], days: 1 });
  }
  await db().authenticator.create({
    data: { userId: ACTORS.awaitingCode.id, secret: "JBSWY3DPEHPK3PXP", confirmed: true },
  });
  await deactivatePerson(at("2011-06-24 13:00", ACTORS.administrator), { userId: ACTORS.deactivated.id });
  return { cookies, tokens };
}

/** A round on the first morning of its supplemental window, with one record of every kind. */
async function buildWorld() {
  const round = await openTestRound({ [OWNER.id]: OWNER, [RIVAL.id]: RIVAL, IDLE });
  const { roundId } = round;
  const people = await admitPeople();
  await createRound(at("2011-06-24 13:00"), DRAFT);
  const invitation = await invitePerson(at("2011-06-24 13:00", ACTORS.administrator), {
    name: "New operator",
    email: "new@people.example",
    role: "desk",
  });

  const sending = at(`${FIRST_DAY} 08:45`, ACTORS.trader);
  const upload = await startUpload(sending, {
    kind: "election",
    roundId,
    files: [{ name: "quillwort-plan.csv", bytes: Buffer.from(ELECTION_FILE) }],
  });
  await storeUpload(sending, { uploadId: upload.id });
  const faxed = await keyElection(at(`${FIRST_DAY} 09:30`), {
    ...{ roundId, supplierId: OWNER.id, channel: "fax", judgement: "clear", idempotencyKey: "fax" },
    receivedAt: `${FIRST_DAY}T09:00`,
    signatory: ACTORS.trader.name,
    percent: { baseload: { "2011-Q4": "19.5" }, ...peak("100") },
    scan: { name: "fax.txt", bytes: Buffer.from(`From ${OWNER.name}`) },
  });
  await round.elect(RIVAL.id, `${FIRST_DAY} 09:10`, { baseload: { "2011-Q4": "13" }, ...peak("100") });
  await round.closeThrough(FIRST_DAY);
  await round.confirm(FIRST_DAY);

  const amend = async (percent: string) => {
    const input = { roundId, supplierId: OWNER.id, date: FIRST_DAY, reason: "Quillwort's form was misread." };
    await proposeAmendment(at(`${FIRST_DAY} 18:30`), {
      ...input,
      percent: { baseload: { "2011-Q4": percent } },
    });
    return (await db().amendment.findFirstOrThrow({ where: { roundId, status: "proposed" } })).id;
  };
  const agreedAmendment = await amend("18");
  await attachAgreement(at(`${FIRST_DAY} 18:30`), {
    amendmentId: agreedAmendment,
    agreement: { name: "agreement.txt", bytes: Buffer.from(`${OWNER.name} agrees`) },
  });
  const proposedAmendment = await amend("17");

  const [queried = "", letter = ""] = (
    await db().letter.findMany({
      where: { supersededAt: null, trade: { supplierId: OWNER.id } },
      orderBy: { tradeId: "asc" },
    })
  ).map(({ number }) => number);
  await askCorrection(at(`${FIRST_DAY} 19:00`, ACTORS.trader), {
    roundId,
    number: queried,
    message: "Quillwort reads the gas quote differently.",
  });
  await round.closeThrough("2011-07-11");
  await publishPool(at("2011-07-12 09:00"), { roundId });
  const sealed = await round.elect(RIVAL.id, `${TODAY} 08:40`, peak("57"));
  const thinlyCovered = {
    [OWNER.id]: { ...OWNER, coverEur: "400000" },
    [RIVAL.id]: { ...RIVAL, coverEur: "300000" },
  };

  return {
    ...people,
    ...(await deliveredRound(thinlyCovered, ACTORS.trader)),
    roundId,
    actors: ACTORS,
    reference: faxed.reference,
    rivalsSealedReference: sealed.reference,
    auditHash: faxed.auditHash,
    letter,
    agreedAmendment,
    proposedAmendment,
    queriedLetter: queried,
    uploadId: upload.id,
    fileId: (await db().uploadFile.findFirstOrThrow({ where: { uploadId: upload.id } })).id,
    invitationPath: invitation.path,
    spareTokenId: (
      await storeToken(db(), ACTORS.trader.id, { name: "Spare", scopes: ["trading:read"], days: 1 })
    ).id,
    /** With the rival's 57%, this oversubscribes the pool. */
    sealOwnersElection: () => round.elect(OWNER.id, `${TODAY} 08:50`, peak("71")),
  };
}

export type World = Awaited<ReturnType<typeof buildWorld>> & { url: string };

/** Call at the top of a spec file. The result is filled in by the time a test runs. */
export function withWorld() {
  const desk = withDesk({ mode: "live", time: at("2011-06-24 12:00").arrivedAt });
  const world = {} as World;
  test.beforeAll(async () => {
    await connectTo(desk.databaseUrl);
    Object.assign(world, await buildWorld(), { url: desk.url });
    await desk.setTime(at(`${TODAY} 09:00`).arrivedAt);
  });
  test.afterAll(closeDb);
  return world;
}
