import { strFromU8, unzipSync } from "fflate";
import { extractText } from "unpdf";
import { dec } from "@/lib/exact/decimal";
import { loadPositions } from "@/lib/ledger/delivery/margin-runs";
import { loadTrades } from "@/lib/ledger/positions/trades";
import { db } from "@/lib/platform/db";
import { DRAFT, OVERSIGHT, OWNER, RIVAL, SUPPLIER, type Person } from "./world";

/** 71% and 57% of a 31.7 MW pool, pro-rated: each share in percent and in MW. */
const SEALED_SHARES = ["55.47", "17.584", "44.53", "14.116"];

async function secretsOf({ id: supplierId, name, mw, coverEur }: typeof OWNER) {
  // The page that asks for a code names whoever is signing in.
  const people = await db().user.findMany({ where: { supplierId, authenticator: null } });
  const elections = await db().election.findMany({ where: { supplierId } });
  const trades = await loadTrades(db(), { supplierId });
  const statements = await db().statement.findMany({ where: { supplierId }, omit: { pdf: true } });
  const positions = await loadPositions(db(), { supplierId });
  const figures = [
    ...statements.map(({ netEur }) => netEur.abs().toFixed()),
    ...positions.flatMap(({ exposure, forwardExposure }) => [exposure, forwardExposure]),
    ...[mw.baseload["2011-Q4"], mw.peak["2011-Q4"], coverEur],
    ...trades.flatMap((trade) => [trade.mw, trade.mwh, trade.coverEur, String(trade.letter?.notionalEur)]),
    ...elections.flatMap(({ lines }) =>
      (lines as { mw: string; cover: string }[]).flatMap((line) => [line.mw, line.cover]),
    ),
  ];
  return [
    ...[supplierId, name],
    ...people.flatMap((person) => [person.id, person.name]),
    ...elections.map(({ reference }) => reference),
    ...trades.flatMap((trade) => [trade.id, String(trade.letter?.number)]),
    // Without trailing zeros, a figure is found at any number of places.
    ...figures.map((figure) => dec(figure).toFixed()),
  ];
}

export interface Secret {
  text: string;
  knownTo: Person[];
}

export async function loadSecrets(): Promise<Secret[]> {
  const known = (texts: string[], knownTo: Person[]) =>
    [...new Set(texts)].map((text) => ({ text, knownTo }));
  return [
    ...known(await secretsOf(OWNER), [...SUPPLIER, ...OVERSIGHT]),
    ...known(await secretsOf(RIVAL), ["rival", ...OVERSIGHT]),
    ...known(SEALED_SHARES, OVERSIGHT),
    // A regulator's audit log tells that a draft was made.
    ...known([DRAFT.name], OVERSIGHT),
  ];
}

/** All the text in an answer, with PDFs and workbooks opened. */
export async function textOf(response: Response) {
  const type = response.headers.get("content-type") ?? "";
  const bytes = new Uint8Array(await response.arrayBuffer());
  if (type.includes("pdf")) return (await extractText(bytes, { mergePages: true })).text;
  const parts = /spreadsheetml|zip/.test(type) ? Object.values(unzipSync(bytes)) : [bytes];
  return parts.map((part) => strFromU8(part)).join("\n");
}

/** In any letter case, and with or without separators. A figure must be whole: not part of a time or a longer number. */
export function secretsIn(text: string, secrets: Secret[]) {
  const plain = text.toLowerCase();
  const figures = `${plain} ${plain.replace(/(?<=\d),(?=\d{3})/g, "")}`;
  return secrets.filter((secret) =>
    /^[\d.]+$/.test(secret.text)
      ? figures.includes(secret.text) &&
        new RegExp(`(?<![\\w.]|\\d:)${secret.text.replace(".", "\\.")}(\\.?0+)?(?!\\d)`).test(figures)
      : plain.includes(secret.text.toLowerCase()),
  );
}
