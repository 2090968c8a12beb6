import { Temporal } from "temporal-polyfill";
import type { IsoDate } from "./dates";

const ZONE = "Europe/Dublin";
const HOUR_MS = 3_600_000;
const MAX_CACHED_HOURS = 10_000;

/** An instant in ISO 8601 with its zone, as it is sent. */
export type IsoInstant = string;

// Zone look-ups are slow and every election needs several. Irish clocks only change on the hour.
const offsetByHour = new Map<number, number>();

function offsetMs(utcMs: number): number {
  const hour = Math.floor(utcMs / HOUR_MS);
  let offset = offsetByHour.get(hour);
  if (offset === undefined) {
    if (offsetByHour.size >= MAX_CACHED_HOURS) offsetByHour.clear();
    const zoned = Temporal.Instant.fromEpochMilliseconds(hour * HOUR_MS).toZonedDateTimeISO(ZONE);
    offset = zoned.offsetNanoseconds / 1e6;
    offsetByHour.set(hour, offset);
  }
  return offset;
}

/** What an Irish clock shows at an instant. The time is HH:MM:SS.mmm. */
export function toIrishTime(instant: Date | IsoInstant): { date: IsoDate; time: string } {
  const ms = new Date(instant).getTime();
  const local = new Date(ms + offsetMs(ms)).toISOString();
  return { date: local.slice(0, 10), time: local.slice(11, 23) };
}

export function irishDate(instant: Date | IsoInstant): IsoDate {
  return toIrishTime(instant).date;
}

/** The instant at which an Irish clock shows this time: HH:MM up to 24:00, with seconds or without. */
export function irishInstant(date: IsoDate, time: string): Date {
  const wallMs = Date.parse(`${date}T${time}Z`);
  return new Date(wallMs - offsetMs(wallMs - offsetMs(wallMs)));
}
