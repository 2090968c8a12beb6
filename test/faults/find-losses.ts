import { isDeepStrictEqual } from "node:util";
import { fromJson } from "@/lib/ledger/json/from-json";
import { db } from "@/lib/platform/db";
import { reportReference } from "@/lib/reports/report-content";
import type { Grid } from "@/lib/rules/cells";
import { hasVolume } from "@/lib/rules/line";
import { send, until } from "@/test/support/client";
import { runCommand } from "@/test/support/desk";
import { isAllMailSent } from "../support/mail";
import type { Cluster } from "./cluster";

/** Each day is reopened for a fax, and one is corrected again after that. */
const CLOSINGS = 3;

export interface Acknowledged {
  supplierId: string;
  key: string;
  percent: Grid;
  /** The first answer, and those to the same request sent again. */
  receipts: { reference: string; refusal: unknown }[];
  /** The fault may have kept it from arriving before 11:00. Then every answer must say so. */
  mayBeLate: boolean;
  isWithdrawn?: boolean;
}

async function electionLosses(acknowledged: Acknowledged[]) {
  const rows = await db().election.findMany();
  const lost = acknowledged.filter(({ supplierId, key, percent, receipts, mayBeLate, isWithdrawn }) => {
    const [row, ...others] = rows.filter(
      (one) => one.supplierId === supplierId && one.idempotencyKey === key,
    );
    const intact =
      (row?.refusal === (isWithdrawn ? "withdrawn" : null) ||
        (mayBeLate && row?.refusal === "window-closed")) &&
      isDeepStrictEqual(row.percent, percent) &&
      receipts.every(
        ({ reference, refusal }) =>
          reference === row.reference && Boolean(refusal) === (row.refusal === "window-closed"),
      );
    return !intact || others.length > 0;
  });
  return [
    ...lost.map(({ receipts }) => `election ${receipts[0].reference} is missing, changed or doubled`),
    ...(rows.length === acknowledged.length
      ? []
      : [`${rows.length} elections are stored, and ${acknowledged.length} were acknowledged`]),
  ];
}

/** A valid election is in its day's trades, however close to 11:00 it came. */
async function tradeLosses() {
  const elections = await db().election.findMany({ where: { refusal: null }, include: { trades: true } });
  return elections
    .filter(
      ({ lines, sharedLines, trades }) =>
        fromJson.lines(sharedLines ?? lines).filter(hasVolume).length !== trades.length,
    )
    .map(({ reference }) => `election ${reference} is not in its day's trades`);
}

async function letterLosses() {
  const trades = await db().trade.findMany({
    select: { id: true, letters: { where: { supersededAt: null }, select: { number: true } } },
  });
  return trades
    .filter(({ letters }) => letters.length !== 1)
    .map(({ id, letters }) => `trade ${id} has ${letters.length} current letters`);
}

/** Every letter, superseded or not, is named in one notice to its supplier. */
async function unannouncedLetters() {
  const notices = await db().notice.findMany({ where: { kind: "confirmation" } });
  const letters = await db().letter.findMany({
    select: { number: true, trade: { select: { supplierId: true } } },
  });
  return letters.flatMap(({ number, trade }) => {
    const { length } = notices.filter(
      ({ audience, body }) => audience === trade.supplierId && body.includes(`${number}: `),
    );
    return length === 1 ? [] : `letter ${number} is in ${length} notices`;
  });
}

/** Works out from the facts which notices there must be, and finds each once for each time that it fell due. */
async function noticeLosses() {
  const notices = await db().notice.findMany({ select: { key: true, audience: true } });
  const wanted: [audience: string, keyStart: string, most?: number][] = [];
  for (const { supplierId, reference, sharedLines } of await db().election.findMany()) {
    wanted.push([supplierId, `receipt:${reference}`]);
    if (sharedLines) wanted.push([supplierId, `outcome:${reference}`, CLOSINGS]);
  }
  for (const day of await db().tradingDay.findMany({
    include: { round: { include: { participants: true } } },
  })) {
    const everyone = ["regulators", ...day.round.participants.map(({ supplierId }) => supplierId)];
    for (const audience of everyone) wanted.push([audience, `totals:${day.roundId}:${day.date}`, CLOSINGS]);
    const report = await db().report.findFirst({ where: { roundId: day.roundId, date: day.date } });
    wanted.push(["regulators", `report:${reportReference(day.roundId, report?.number ?? 0)}`]);
  }
  return wanted.flatMap(([audience, keyStart, most = 1]) => {
    const count = notices.filter(
      (notice) => notice.audience === audience && notice.key.startsWith(keyStart),
    ).length;
    return count >= 1 && count <= most ? [] : `${audience} has ${count} of the notice ${keyStart}`;
  });
}

/** Mail is at least once: a crash between sending and noting it repeats a message, under the same id. */
async function mailLosses(cluster: Cluster) {
  const ids = new Set(cluster.mail.map(({ messageId }) => messageId.slice(1).split("@")[0]));
  const users = await db().user.findMany({ where: { supplierId: { not: null } } });
  const losses = (await db().notice.findMany({ where: { mailStatus: { not: "off" } } })).flatMap(
    ({ publicId, audience, subject }) =>
      users
        .filter(({ id, supplierId }) => supplierId === audience && !ids.has(`${publicId}.${id}`))
        .map(({ email }) => `${email} was not mailed "${subject}"`),
  );
  return { losses, mails: ids.size, mailsRepeated: cluster.mail.length - ids.size };
}

export async function findLosses(cluster: Cluster, acknowledged: Acknowledged[]) {
  await until(
    "every letter is drawn",
    async () => (await db().letter.count({ where: { pdf: null } })) === 0,
    600_000,
  );
  await until("all mail is sent", isAllMailSent, 600_000);
  const verify = await runCommand(["verify", "--live"], { DATABASE_URL: cluster.databaseUrl });
  const mail = await mailLosses(cluster);
  const health = await Promise.all(
    cluster.ports.map((port) => send(port, { path: "/api/health" }).catch(() => null)),
  );
  const losses = [
    ...(await electionLosses(acknowledged)),
    ...(await tradeLosses()),
    ...(await letterLosses()),
    ...(await unannouncedLetters()),
    ...(await noticeLosses()),
    ...mail.losses,
    ...health.flatMap((answer, app) => (answer?.status === 200 ? [] : `app ${app} did not recover`)),
    ...(verify.status === 0 ? [] : [`dc-desk verify failed: ${verify.stderr}`]),
  ];
  return { ...mail, chainsVerified: verify.stdout.match(/: verified\./g)?.length ?? 0, losses };
}
