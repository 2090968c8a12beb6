import { irishDate, toIrishTime } from "@/lib/exact/irish-time";
import { firstIndex, MINUTE_MS } from "@/lib/settlement/periods";
import { looksLikeDate } from "../parse/date";
import { foldText } from "../parse/text";
import type { Question } from "../read-options";
import { cellText, type RawCell } from "../sheet";

export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

/** Minutes ahead of UTC; or, for a clock that changes, ahead of Ireland's. Europe's clocks all change together. */
export interface Clock {
  ahead: number;
  changes: boolean;
}

const fixedAt = (ahead: number): Clock => ({ ahead, changes: false });

export const UTC = fixedAt(0);

export const CLOCKS: Record<string, Clock | undefined> = {
  irish: { ahead: 0, changes: true },
  cet: { ahead: 60, changes: true },
  utc: UTC,
};

export const ZONE_QUESTION: Question = {
  id: "timeZone",
  text: "Which clock are the times in?",
  choices: [
    { value: "irish", label: "Irish time" },
    { value: "cet", label: "Central European time" },
    { value: "utc", label: "UTC" },
  ],
};

function offsetClock(text: string): Clock | undefined {
  const [, sign, hours, minutes = "0"] = /^(?:utc|gmt)? ?([+-])(\d\d?):?(\d\d)?$/.exec(text) ?? [];
  return sign ? fixedAt(Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes))) : undefined;
}

/** The clock that a heading names. "GMT" and "local" alone name none: people write them for either. */
export function clockNamed(heading: string): Clock | undefined {
  const text = heading
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replaceAll("_", " ");
  const offset = /\b(?:utc|gmt) ?[+-]\d[\d:]*/.exec(text)?.[0];
  const named = [
    /\b(cet|cest|central european|brussels|paris|berlin)\b/.test(text) && CLOCKS.cet,
    /\b(irish (local |clock )?time|dublin|ist|bst|wet|west)\b|[([]irish[)\]]/.test(text) && CLOCKS.irish,
    /\b(eet|eest)\b/.test(text) && { ahead: 120, changes: true },
  ].filter((clock) => clock !== false);
  if (named.length === 0) return offset ? offsetClock(offset) : /\butc\b/.test(text) ? CLOCKS.utc : undefined;
  return named.length === 1 && (offset || !/\butc\b/.test(text)) ? named[0] : undefined;
}

/** After a time, each of these tells summer from winter, except those that some write all year round. */
const SUFFIXES: Record<string, Clock | undefined> = {
  ...{ z: CLOCKS.utc, utc: CLOCKS.utc, gmt: CLOCKS.utc },
  ...{ ist: fixedAt(60), bst: fixedAt(60), west: fixedAt(60), cest: fixedAt(120), eest: fixedAt(180) },
  ...{ wet: CLOCKS.irish, cet: CLOCKS.cet, eet: { ahead: 120, changes: true } },
};

/** A time as it is written. */
export interface Stamp {
  /** Empty when the date stands elsewhere. */
  dateText: string;
  /** After midnight. */
  ms: number;
  clock?: Clock;
  /** Only the date was written. */
  isBare?: boolean;
}

const STAMP =
  /^(?:(.{6,30}?)(?:t|,? +))?(\d\d?):(\d\d)(?::(\d\d)(?:\.0+)?)? ?(?:([ap])\.?m\.?)? ?\(?((?:utc|gmt)? ?[+-]\d\d?(?::?\d\d)?|[a-z]{1,4})?\)?$/;

/** "10 pm", "10.30 pm", "22h00", and after a date in figures "22.00" or "2200". None can be anything but a time. */
function withColon(text: string): string {
  if (text.includes(":")) return text;
  return text
    .replace(
      /(?<=^| )(\d\d?)(?:\.(\d\d))?(?= ?[ap]\.?m\b)/,
      (_, hours, minutes = "00") => `${hours}:${minutes}`,
    )
    .replace(/(?<=^| )(\d\d?)h(\d\d)\b/, "$1:$2")
    .replace(/^(\d{1,4}[./-]\w{1,3}[./-]\d{2,4},? +)(\d\d?(?=\.)|\d\d)\.?(\d\d)(?![\d.])/, "$1$2:$3");
}

const BARE_TIMES = [
  // A spreadsheet drops the zeros before 0030.
  { shape: /^(\d{0,2}?)(00|15|30|45|(?<=^)0)$/, proof: /\d{3}/ },
  // 0.30 alone may be a fraction of a day.
  { shape: /^(\d\d?)\.(00|15|30|45)$/, proof: /^(\d\d|[2-9])\./ },
];

/**
 * Alone in a cell, "2200" and "22.00" could be other numbers. They are times if all of their column is
 * written so, on the quarter hour. Gives what rewrites such a column's cells with colons.
 */
export function bareTimesIn(column: string[]): ((text: string) => string) | undefined {
  const partsOf = (text: string): string[] => foldText(text).split(/(?<=\d) ?(?:-|to) ?(?=\d)/);
  const parts = column.filter((text) => /^\d/.test(text)).flatMap(partsOf);
  const { shape } =
    BARE_TIMES.find(
      (one) => parts.every((part) => one.shape.test(part)) && parts.some((part) => one.proof.test(part)),
    ) ?? {};
  const rewrite = (_: string, hours: string, minutes: string): string =>
    `${hours || "0"}:${minutes.padStart(2, "0")}`;
  return (
    shape &&
    ((text) =>
      partsOf(text)
        .map((part) => part.replace(shape, rewrite))
        .join(" - "))
  );
}

/** Takes folded text. */
export function parseStamp(text: string): Stamp | null {
  const [, dateText = "", hours, minutes, seconds = "0", half, zone] = STAMP.exec(withColon(text)) ?? [];
  if (hours === undefined || Number(minutes) > 59 || Number(hours) > (half ? 12 : 24)) return null;
  const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours);
  const clock = zone === undefined ? undefined : (SUFFIXES[zone] ?? offsetClock(zone));
  if (zone !== undefined && !clock) return null;
  return { dateText, ms: hour * HOUR_MS + Number(minutes) * MINUTE_MS + Number(seconds) * 1000, clock };
}

/** One time, or a start and an end as in "00:00 - 00:30". A dash straight after a date's time is an offset. */
function parseStamps(text: string): Stamp[] | null {
  const bare = /^(\d\d?:\d\d)-(\d\d?:\d\d)$/.exec(text)?.slice(1);
  const stamps = (bare ?? text.split(/ (?:-|to) |(?<=z)\/(?=\d{4})/)).map(parseStamp);
  return stamps.length <= 2 && stamps.every((stamp) => stamp !== null) ? stamps : null;
}

/** A spreadsheet keeps a time as a fraction of a day, and its date as the whole number before that. */
function dayNumberStamp(text: string): Stamp | null {
  const [, days, fraction = "0"] = /^(\d{5}|0|1(?![.,]\d*[1-9]))(?:[.,](\d+))?$/.exec(text) ?? [];
  if (days === undefined) return null;
  const ms = Math.round(Number(`0.${fraction}`) * 1440) * MINUTE_MS;
  if (days.length === 1) return { dateText: "", ms: ms + Number(days) * DAY_MS };
  return {
    dateText: String(Number(days) + Math.floor(ms / DAY_MS)),
    ms: ms % DAY_MS,
    isBare: !/[.,]/.test(text),
  };
}

/** The time in a cell, or its two. A date alone is midnight. */
export function stampsIn(cell: RawCell = ""): Stamp[] | null {
  if (typeof cell === "object" && cell.type === "date") {
    const ms = Date.parse(`1970-01-01T${cell.time ?? "00:00"}Z`);
    return [{ dateText: cell.text < "1905" ? "" : cell.text, ms, isBare: !cell.time }];
  }
  const text = foldText(cellText(cell).trim());
  const stamps = parseStamps(text);
  if (stamps) return stamps;
  const stamp =
    dayNumberStamp(text) ?? (looksLikeDate(text) ? { dateText: text, ms: 0, isBare: true } : null);
  return stamp && [stamp];
}

/** The instants at which a clock shows this: none in spring's lost hour, and two in autumn's repeated one. */
export function instantsOf(wall: number, { ahead, changes }: Clock): number[] {
  const local = wall - ahead * MINUTE_MS;
  if (!changes) return [local];
  const shown = new Date(local).toISOString();
  // Ireland's clocks change in March and October only, and zone look-ups are slow.
  const month = Number(shown.slice(5, 7));
  if (month !== 3 && month !== 10) return [month > 3 && month < 10 ? local - HOUR_MS : local];
  return [local - HOUR_MS, local].filter((instant) => {
    const at = new Date(instant);
    return `${irishDate(at)}T${toIrishTime(at).time}Z` === shown;
  });
}

/** A longer step must last about a day to be a change of resolution, and not rows that are missing. */
const SHORTEST_REGIME_MS = 22 * HOUR_MS;

/** Gives the minutes for which each of these starts holds, from the steps between them. A lone start has none. */
export function lengthsFromSteps(instants: number[]): (start: number) => number | undefined {
  const starts = Float64Array.from(instants)
    .sort()
    .filter((start, index, all) => start !== all[index - 1]);
  const runs: { step: number; from: number; count: number }[] = [];
  starts.forEach((start, index) => {
    const last = runs.at(-1);
    const step = (starts[index + 1] ?? start + (last?.step ?? 0)) - start;
    if (last?.step === step) last.count += 1;
    else if (step > 0) runs.push({ step, from: start, count: 1 });
  });
  const shortest = runs.reduce((least, { step }) => Math.min(least, step), Infinity);
  let regime = shortest;
  const lengths = runs.map(({ step, count }) => {
    // The last row before a gap is like the rows before it.
    if (step <= HOUR_MS) regime = count * step >= SHORTEST_REGIME_MS ? step : shortest;
    return regime / MINUTE_MS;
  });
  return (start) => lengths[firstIndex(runs, ({ from }) => from > start) - 1];
}
