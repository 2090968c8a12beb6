import { calcGiltAllocation } from "./allocation";
import { basisInput, calcGiltBasis } from "./basis";
import { calcGiltCalendar } from "./calendar";
import { tickWarnings } from "./contract";
import { calcGiltDefault } from "./default";
import { calcGiltList } from "./deliverables";
import { calcGiltDraw } from "./draw";
import { calcGiltEdsp } from "./edsp";
import { calcGiltHedge } from "./hedge";
import { calcGiltInvoice } from "./invoice";
import { calcGiltNoticeForm } from "./notice-form";
import { calcGiltFactor } from "./price-factor";
import { calcGiltShifts } from "./shifts";
import { calcGiltYield } from "./yield";

export { calcGiltCalendar, calcGiltEdsp, calcGiltFactor, calcGiltInvoice };

/** By their names on the command line, where each result is an object. */
export const GILT_CALCULATIONS: [name: string, calculate: (input: unknown) => object][] = [
  ["gilt-factor", calcGiltFactor],
  ["gilt-calendar", calcGiltCalendar],
  ["gilt-edsp", calcGiltEdsp],
  ["gilt-invoice", calcGiltInvoice],
  ["gilt-list", calcGiltList],
  ["gilt-notice", calcGiltNoticeForm],
  [
    "gilt-allocation",
    (input) => ({
      buyers: (Object.hasOwn(input ?? {}, "tenders") ? calcGiltDraw : calcGiltAllocation)(input),
    }),
  ],
  ["gilt-default", calcGiltDefault],
  ["gilt-yield", calcGiltYield],
  [
    "gilt-basis",
    (input) => ({
      gilts: calcGiltBasis(input),
      warnings: tickWarnings("The futures price", basisInput.parse(input).futuresPrice),
    }),
  ],
  ["gilt-hedge", calcGiltHedge],
  ["gilt-shifts", calcGiltShifts],
];
