import { isDeepStrictEqual } from "node:util";
import { db } from "@/lib/platform/db";
import { reportReference } from "@/lib/reports/report-content";
import type { Grid } from "@/lib/rules/cells";
import { send, until } from "@/test/support/client";
import { runCommand } from "@/test/support/desk";
import { isAllMailSent } from "../support/mail";
import type { Cluster } from "./cluster";

export interface Acknowledged {
  supplierId: string;
  key: string;
  percent: Grid;
  /** From the first answer, and from the same request sent again. */
  references: string[];
}

async function electionLosses(acknowledged: Acknowledged[]) {
  const rows = await db().election.findMany();
  const lost = acknowledged.filter(({ supplierId, key, percent, references }) => {
    const [row, ...others] = rows.filter(
      (one) => one.supplierId === supplierId && one.idempotencyKey === key,
    );
    const intact =
      row?.refusal === null &&
      isDeepStrictEqual(row.percent, percent) &&
      references.every((reference) => reference === row.reference);
    return !intact || others.length > 0;
  });
  return [
    ...lost.map(({ references }) => `election ${references[0]} is missing, changed or doubled`),
    ...(rows.length === acknowledged.length
      ? []
      : [`${rows.length} elections are stored, and ${acknowledged.length} were acknowledged`]),
  ];
}

async function letterLosses() {
  const trades = await db().trade.findMany({
    select: { id: true, letters: { where: { supersededAt: null }, select: { number: true } } },
  });
  return trades
    .filter(({ letters }) => letters.length !== 1)
    .map(({ id, letters }) => `trade ${id} has ${letters.length} current letters`);
}

/** Works out from the facts which notices there must be, and finds each exactly once. */
async function noticeLosses() {
  const notices = await db().notice.findMany({ select: { key: true, audience: true } });
  const wanted: [audience: string, keyStart: string][] = [];
  for (const { supplierId, reference, sharedLines } of await db().election.findMany()) {
    wanted.push([supplierId, `receipt:${reference}`]);
    if (sharedLines) wanted.push([supplierId, `outcome:${reference}`]);
  }
  for (const day of await db().tradingDay.findMany({
    include: { pricings: true, trades: true, round: { include: { participants: true } } },
  })) {
    const everyone = ["regulators", ...day.round.participants.map(({ supplierId }) => supplierId)];
    for (const audience of everyone) wanted.push([audience, `totals:${day.roundId}:${day.date}`]);
    for (const id of new Set(day.trades.map(({ supplierId }) => supplierId)))
      wanted.push([id, `confirmation:${day.pricings[0]?.id}`]);
    const report = await db().report.findFirst({ where: { roundId: day.roundId, date: day.date } });
    wanted.push(["regulators", `report:${reportReference(day.roundId, report?.number ?? 0)}`]);
  }
  return wanted.flatMap(([audience, keyStart]) => {
    const count = notices.filter(
      (notice) => notice.audience === audience && notice.key.startsWith(keyStart),
    ).length;
    return count === 1 ? [] : `${audience} has ${count} of the notice ${keyStart}`;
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
    ...(await letterLosses()),
    ...(await noticeLosses()),
    ...mail.losses,
    ...health.flatMap((answer, app) => (answer?.status === 200 ? [] : `app ${app} did not recover`)),
    ...(verify.status === 0 ? [] : [`dc-desk verify failed: ${verify.stderr}`]),
  ];
  return { ...mail, chainsVerified: verify.stdout.match(/: verified\./g)?.length ?? 0, losses };
}
