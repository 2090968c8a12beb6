import { irishInstant } from "@/lib/exact/irish-time";
import { contextAt, type Context } from "@/lib/ledger/base/context";
import { publishFormulae } from "@/lib/operations/prices/publish-formulae";
import { openRound } from "@/lib/operations/rounds/open-round";
import { createRound } from "@/lib/operations/rounds/save-round";
import { saveParticipant } from "@/lib/operations/suppliers/save-participant";
import { createSupplier, updateSupplier } from "@/lib/operations/suppliers/save-supplier";
import { setEligibility } from "@/lib/operations/suppliers/set-eligibility";
import { db, transaction } from "@/lib/platform/db";
import { DEFAULT_TERMS } from "@/lib/rules/terms";
import { SAMPLE_FORMULAE, SAMPLE_RANGES } from "@/lib/sample-data/formulae";
import { BASELINE_DATE } from "@/lib/sample-data/market";
import { SAMPLE_DESK, SAMPLE_PEOPLE, SAMPLE_SELLER, sampleTrader } from "@/lib/sample-data/people";
import { SAMPLE_ROUND_ID as roundId } from "@/lib/sample-data/round";
import { SAMPLE_SUPPLIERS, type SampleSupplier } from "@/lib/sample-data/suppliers";
import { setSampleClock } from "./sample-clock";
import { storeSampleQuotes } from "./sample-quotes";
import { lodgeSampleCover, playScript } from "./script";

const SET_UP_AT = irishInstant("2011-06-23", "16:00");
const OPENS_AT = irishInstant("2011-06-30", "09:15");

/** The sample's own people and suppliers stay, so that whoever asked for a reset is still signed in. */
async function emptySample(): Promise<void> {
  await transaction(async (tx) => {
    await tx.installation.updateMany({ data: { ...SAMPLE_SELLER, requiresCodes: false, clockSeenAt: null } });
    await tx.$executeRaw`TRUNCATE "Round", "Quote", "PoolPriceDay", "Notice", "InboxMark", "AuditEntry", "StoredFile", "Upload", "RememberedMapping", "CommandAnswer" CASCADE`;
    await tx.authenticator.deleteMany();
    await tx.apiToken.deleteMany();
    await tx.accountLink.deleteMany();
    await tx.user.deleteMany({ where: { id: { notIn: SAMPLE_PEOPLE.map(({ id }) => id) } } });
    await tx.supplier.deleteMany({ where: { id: { notIn: SAMPLE_SUPPLIERS.map(({ id }) => id) } } });
  });
}

async function addSupplier(context: Context, supplier: SampleSupplier): Promise<void> {
  const { id, name, newEntrant = false, eligibilityMw } = supplier;
  const save = (await db().supplier.count({ where: { id } })) ? updateSupplier : createSupplier;
  const email = `trading@${id.toLowerCase()}.example`;
  await save(context, {
    id,
    name,
    email,
    address: `${name.split(" ")[0]} House\nInvented Street\nDublin`,
    authorisedRepresentative: sampleTrader(supplier).name,
    attention: "the trading desk",
  });
  await saveParticipant(context, {
    roundId,
    supplierId: id,
    newEntrant,
    unaffiliatedRecord: newEntrant
      ? "Invented: the regulators' letter confirms that it has no affiliate in the market."
      : null,
    masterAgreementOn: "2011-06-20",
    creditCoverOn: supplier.cover[0]?.[0],
    tradingMandateOn: "2011-06-20",
    authorisedTradersOn: "2011-06-21",
  });
  await setEligibility(context, { roundId, supplierId: id, mw: eligibilityMw });
  await lodgeSampleCover(context, supplier, 0);
}

/** Builds the 2011/12 round up to a trading morning a few days in, through the real operations. */
export async function loadSample(): Promise<void> {
  await emptySample();
  await setSampleClock(SET_UP_AT);
  const context = contextAt(SAMPLE_DESK, SET_UP_AT);
  await createRound(context, { id: roundId, name: "2011/12 sample round" });
  for (const supplier of SAMPLE_SUPPLIERS) await addSupplier(context, supplier);
  for (const person of SAMPLE_PEOPLE) {
    const user = {
      ...person,
      email: `${person.id}@dc-desk.example`,
      deactivatedAt: null,
      passwordHash: null,
    };
    await db().user.upsert({ where: { id: person.id }, create: user, update: user });
  }
  await storeSampleQuotes(context, BASELINE_DATE);
  await publishFormulae(context, {
    roundId,
    effectiveFrom: DEFAULT_TERMS.window.first,
    reason: "Invented for the sample: the rulebook has no coefficients.",
    formulae: SAMPLE_FORMULAE,
    ranges: SAMPLE_RANGES,
  });
  await openRound(context, { roundId });
  await playScript(SET_UP_AT, OPENS_AT, {});
  await db().installation.updateMany({ data: { clockSeenAt: OPENS_AT } });
}
