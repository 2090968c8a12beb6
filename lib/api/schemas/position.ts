import { z } from "zod";
import type { SupplierHome } from "@/lib/operations/elections/get-supplier-home";
import { gridCells, makeGrid, valueAt } from "@/lib/rules/cells";
import { limitPercents, maximumElection } from "@/lib/rules/decide-lines";
import type { Position } from "@/lib/rules/position";
import { basis, rule } from "./elections";
import { date, decimal, grid, instant, windowName } from "./values";

const cellStanding = z
  .object({
    eligibilityMw: decimal("Your eligibility, or a new entrant's entitlement."),
    takenPercent: decimal("Taken in the initial window."),
    takenMw: decimal("Taken in the initial window."),
    leftPercent: decimal("Not taken."),
    leftMw: decimal("Not taken."),
    supplementalMw: decimal("Taken in the supplemental window."),
    coverEur: decimal("The cover that this cell uses."),
  })
  .meta({
    id: "CellStanding",
    description:
      "What you hold in one cell. Elections of days that are not final count, before any pro-rating.",
  });

const today = z
  .object({
    date,
    window: windowName,
    coverRemainingEur: decimal("The cover against which today's election is tested."),
    cells: grid(
      z
        .object({
          ...basis,
          limitPercent: decimal("The most that the cell's limits allow today, before credit."),
          closedBy: rule.nullable().describe("Why you can have nothing here today, if that is so."),
        })
        .meta({ id: "CellToday", description: "What one cell allows today." }),
    ),
    maximumElection: grid(decimal("A percentage.")).describe(
      "The largest election that no rule would cut. It can be sent as `percent` as it is.",
    ),
  })
  .meta({ id: "Today", description: "What today's election is decided against." });

export const positionSchema = z
  .object({
    supplierId: z.string(),
    supplierName: z.string(),
    now: instant.describe("The desk's clock."),
    nextDay: z
      .object({ date, window: windowName })
      .nullable()
      .describe("The trading day whose election hours are running or come next."),
    holdUps: z.array(z.string()).describe("What keeps you from trading, such as a missing paper."),
    firstTradingDay: date.nullable().describe("The first day that your papers allow."),
    coverLodgedEur: decimal("Credit cover that counts now."),
    coverUsedEur: decimal("Cover that your elections use."),
    coverLeftEur: decimal("Lodged less used, and never below zero."),
    shortfallEur: decimal("What expired cover leaves uncovered."),
    cells: grid(cellStanding),
    pool: grid(z.object({ mw: decimal("The pool."), leftPercent: decimal("Left after the last final day.") }))
      .nullable()
      .describe("The supplemental pool where you qualify. Null until it is published."),
    today: today.nullable().describe("Null unless this is a trading day and its elections have not closed."),
    electionToday: z.string().nullable().describe("The reference of the election that stands today, if any."),
    lettersToAccept: z.int(),
  })
  .meta({
    id: "Position",
    description: "Where your supplier stands in a round. Grids go by product and then by quarter.",
  });

function toToday(position: Position): z.input<typeof today> {
  const limits = limitPercents(position);
  return {
    ...position,
    cells: makeGrid(gridCells(position.cells), (cell) => {
      const here = valueAt(position.cells, cell);
      return (
        here && {
          ...here.basis,
          limitPercent: valueAt(limits, cell) ?? "0",
          closedBy: here.closed?.rule ?? null,
        }
      );
    }),
    maximumElection: maximumElection(position),
  };
}

export function toPosition({
  standing,
  position,
  now,
  nextDay,
  pool,
  today,
  lettersToAccept,
}: SupplierHome): z.input<typeof positionSchema> {
  return {
    ...standing,
    supplierName: standing.name,
    now,
    nextDay,
    pool,
    today: position && toToday(position),
    electionToday: today?.reference ?? null,
    lettersToAccept,
  };
}
