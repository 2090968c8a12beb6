import { loadChain } from "@/lib/ledger/audit/load-chain";
import { loadCorrections } from "@/lib/ledger/corrections/register";
import { LIVE } from "@/lib/ledger/positions/trades";
import { toStoredQuote } from "@/lib/ledger/prices/load-quotes";
import { loadRound, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import type { Db } from "@/lib/platform/db";
import { DESK_CHAIN } from "@/lib/verify/chain";
import { bearsOnRound, FORMAT, SAMPLE_NOTICE, type RoundFile } from "@/lib/verify/round-file";
import { loadDeliveryRecords } from "./load-delivery-records";

/** A field that format 1 lacks is left out unless it is set, so that one check serves every format. */
async function loadInputs(tx: Db, { id: roundId, terms }: LoadedRound): Promise<RoundFile["inputs"]> {
  const where = { roundId };
  const participants = await tx.participant.findMany({
    where,
    omit: { roundId: true },
    include: { supplier: { select: { name: true } } },
    orderBy: { supplierId: "asc" },
  });
  const cover = await tx.coverEntry.findMany({
    where,
    omit: { roundId: true, recordedAt: true },
    include: { backdating: true },
    orderBy: [{ countsFrom: "asc" }, { id: "asc" }],
  });
  const quotes = await tx.quote.findMany({
    where: { supersededAt: null, OR: [{ date: { gte: terms.window.first } }, { series: "carbon" }] },
    orderBy: [{ date: "asc" }, { series: "asc" }, { contract: "asc" }],
  });
  const elections = await tx.election.findMany({
    where,
    select: {
      reference: true,
      supplierId: true,
      receivedAt: true,
      channel: true,
      signatory: true,
      percent: true,
      bar: true,
      eligibilityVersion: true,
      follows: true,
      withdrawn: true,
      auditHash: true,
      scan: { select: { sha256: true } },
    },
    orderBy: { sequence: "asc" },
  });
  return {
    suppliers: participants.map(({ supplierId, supplier, ...papers }) => ({
      id: supplierId,
      ...supplier,
      ...papers,
    })),
    eligibility: (
      await tx.eligibility.findMany({
        where,
        select: {
          supplierId: true,
          version: true,
          mw: true,
          isCorrection: true,
          confirmedDays: true,
          afterPool: true,
        },
        orderBy: [{ supplierId: "asc" }, { version: "asc" }],
      })
    ).map(({ isCorrection, confirmedDays, afterPool, ...matrix }) => ({
      ...matrix,
      ...(isCorrection && { isCorrection }),
      ...((afterPool || confirmedDays.length > 0) && { confirmedDays, afterPool }),
    })),
    cover: cover.map(({ returnsId, correctsId, confirmedDays, expiresOn, backdating, ...entry }) => ({
      ...entry,
      ...(correctsId && { correctsId, confirmedDays }),
      ...(returnsId && { returnsId }),
      ...(expiresOn && { expiresOn }),
      ...(backdating && { backdated: true }),
      amountEur: entry.amountEur.toFixed(2),
      lodgedAt: entry.lodgedAt.toISOString(),
      countsFrom: entry.countsFrom.toISOString(),
    })),
    formulae: (
      await tx.formulaVersion.findMany({
        where,
        omit: { roundId: true, publishedAt: true, authorId: true, approvedBy: true },
        orderBy: { version: "asc" },
      })
    ).map(({ corrects, ...version }) => ({ ...version, ...(corrects && { corrects }) })),
    corrections: await loadCorrections(tx, where),
    amendments: (
      await tx.amendment.findMany({
        where,
        select: {
          id: true,
          supplierId: true,
          date: true,
          percent: true,
          eligibility: true,
          reason: true,
          status: true,
          changes: true,
        },
        orderBy: [{ proposedAt: "asc" }, { id: "asc" }],
      })
    ).map(({ eligibility, ...amendment }) => ({ ...amendment, ...(eligibility && { eligibility }) })),
    suspensions: (
      await tx.supplierSuspension.findMany({ where, orderBy: [{ from: "asc" }, { id: "asc" }] })
    ).map(({ supplierId, from, until }) => ({
      supplierId,
      from: from.toISOString(),
      until: until?.toISOString() ?? null,
    })),
    quotes: quotes
      .map(toStoredQuote)
      .filter((quote) => bearsOnRound(terms, quote))
      .map(({ date, series, contract, settle, bid, ask, source }) => ({
        date,
        series,
        contract,
        settle,
        bid,
        ask,
        source,
      })),
    elections: elections.map(({ scan, follows, withdrawn, ...election }, index) => ({
      ...election,
      ...(follows.length > 0 && { follows }),
      ...(withdrawn && { withdrawn }),
      order: index + 1,
      receivedAt: election.receivedAt.toISOString(),
      scanSha256: scan?.sha256 ?? null,
    })),
  };
}

async function loadResults(tx: Db, roundId: string): Promise<RoundFile["results"]> {
  const where = { roundId };
  const trades = await tx.trade.findMany({
    where: { roundId, ...LIVE },
    orderBy: [{ date: "asc" }, { id: "asc" }],
  });
  const reports = await tx.report.findMany({ where, omit: { roundId: true }, orderBy: { number: "asc" } });
  return {
    decisions: await tx.election.findMany({
      where,
      select: { reference: true, refusal: true, lines: true, sharedLines: true },
      orderBy: { sequence: "asc" },
    }),
    days: await tx.tradingDay.findMany({
      where,
      select: { date: true, window: true, status: true, closings: true, poolAfter: true },
      orderBy: { date: "asc" },
    }),
    trades: trades.map(
      ({ id, date, window, supplierId, electionReference, product, quarter, ...figures }) => ({
        ...{ id, date, window, supplierId, product, quarter },
        electionReference: electionReference ?? "",
        percent: figures.percent.toFixed(2),
        mw: figures.mw.toFixed(3),
        mwh: figures.mwh.toFixed(),
        coverEur: figures.coverEur.toFixed(2),
      }),
    ),
    pricings: await tx.pricing.findMany({
      where,
      select: {
        date: true,
        version: true,
        reason: true,
        formulaVersion: true,
        market: true,
        strikes: true,
        confirmedBy: true,
        approvedBy: true,
      },
      orderBy: [{ date: "asc" }, { version: "asc" }],
    }),
    letters: await tx.$queryRaw<object[]>`
      SELECT l."number", l."tradeId", l."version", p."version" AS "pricingVersion", l."strikeEur"::text,
        l."supersededAt" IS NOT NULL AS "superseded", l."acceptedBy"
      FROM "Letter" l JOIN "Pricing" p ON p."id" = l."pricingId" WHERE p."roundId" = ${roundId} ORDER BY 1`,
    reports: reports.map((report) => ({ ...report, issuedAt: report.issuedAt.toISOString() })),
  };
}

/**
 * A round's inputs and results as the tables hold them, beside the log. They are not taken from the log,
 * so a check of the file also shows a table that was changed behind it. Call it within a snapshot.
 */
export async function loadRoundFile(tx: Db, roundId: string): Promise<RoundFile> {
  const round = await loadRound(tx, roundId);
  const { id, name, requiresPriceApproval, terms } = round;
  const { mode } = await tx.installation.findFirstOrThrow({ select: { mode: true } });
  return {
    ...FORMAT,
    notice: mode === "sample" ? SAMPLE_NOTICE : null,
    round: { id, name, requiresPriceApproval, opened: round.openedAt !== null, terms },
    inputs: await loadInputs(tx, round),
    results: await loadResults(tx, id),
    ...(await loadDeliveryRecords(tx, round)),
    log: { round: await loadChain(tx, id), desk: await loadChain(tx, DESK_CHAIN) },
  };
}
