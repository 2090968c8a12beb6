import { z } from "zod";
import { AMENDMENT_EVENTS } from "./amendment-events";
import { CORRECTION_EVENTS } from "./correction-events";
import { COVER_EVENTS } from "./cover-events";
import { DELIVERY_EVENTS } from "./delivery-events";
import { DESK_EVENTS } from "./desk-events";
import { ELECTION_EVENTS } from "./election-events";
import type { LogEvent } from "./event";
import { PERSON_EVENTS } from "./person-events";
import { PRICE_EVENTS } from "./price-events";
import { REPORT_EVENTS } from "./report-events";
import { SETUP_EVENTS } from "./setup-events";

/** Every kind of entry that a log can hold. Only these can be appended, and each has its sentence and its replay. */
export const EVENTS = {
  ...SETUP_EVENTS,
  ...COVER_EVENTS,
  ...ELECTION_EVENTS,
  ...PRICE_EVENTS,
  ...REPORT_EVENTS,
  ...CORRECTION_EVENTS,
  ...AMENDMENT_EVENTS,
  ...DELIVERY_EVENTS,
  ...DESK_EVENTS,
  ...PERSON_EVENTS,
};

export type Action = keyof typeof EVENTS;
export type EventData<Name extends Action> = z.input<(typeof EVENTS)[Name]["data"]>;

const BY_ACTION = new Map<string, LogEvent>(Object.entries(EVENTS));

/** For an action that was read from a log, and so may be anything. */
export function findEvent(action: string): LogEvent | undefined {
  return BY_ACTION.get(action);
}
