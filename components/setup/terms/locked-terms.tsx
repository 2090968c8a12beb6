import type { ReactElement } from "react";
import { CellGrid } from "@/components/ui/cell-grid";
import { Facts } from "@/components/ui/facts";
import { Columns, Section } from "@/components/ui/page";
import { Term } from "@/components/ui/term";
import { Working } from "@/components/ui/working";
import { dec } from "@/lib/exact/decimal";
import { formatCount, formatDate, formatDay, formatNumber, formatPercent } from "@/lib/exact/format";
import type { RoundSummary } from "@/lib/ledger/rounds/round-summary";
import { tradingDays } from "@/lib/rules/calendar";
import { cellName, gridCells, PRODUCT_NAMES, valueAt, type Cell, type Grid } from "@/lib/rules/cells";
import { deliveryHours } from "@/lib/rules/delivery-hours";
import {
  describeHours,
  WINDOW_NAMES,
  type QuotePlaces,
  type RoundTerms,
  type WindowName,
} from "@/lib/rules/terms";
import { QUOTE_PLACE_LABELS, ROUNDING_NAMES } from "./labels";

type Fact = [label: string, value: string];

/** A line breaks between dates, and never within one. */
function listDates(dates: string[]): string {
  return dates.map((date) => date.replaceAll(" ", "\u00a0")).join(", ");
}

function calendarFacts(terms: RoundTerms): Fact[] {
  const { electionHours, deadlines, holidays } = terms;
  const daysOf = (name: WindowName): Fact => [
    WINDOW_NAMES[name],
    listDates(tradingDays(terms).flatMap(({ date, window }) => (window === name ? formatDay(date) : []))),
  ];
  return [
    daysOf("initial"),
    daysOf("supplemental"),
    ["Elections", `From ${electionHours.opens} until ${electionHours.closes}, Irish time`],
    ["The day closes itself at", deadlines.final],
    ["Rejections are due by", deadlines.rejections],
    ["Report is due by", `${deadlines.report} on the next business day`],
    ["Confirmations within", formatCount(deadlines.confirmationBusinessDays, "business day")],
    ["Papers in advance", formatCount(deadlines.papersBusinessDays, "business day")],
    ["Holidays", listDates(holidays.map(formatDate)) || "None"],
  ];
}

function limitFacts({ terms, requiresPriceApproval }: RoundSummary): Fact[] {
  const places = Object.entries(QUOTE_PLACE_LABELS).map(
    ([series, label]) => `${label.toLowerCase()} ${terms.quotePlaces[series as keyof QuotePlaces]}`,
  );
  return [
    ["Daily minimum", formatPercent(terms.minimumPercent)],
    [
      "Daily maximum",
      `The greater of ${formatPercent(terms.dailyMaximumPercent)} and ${formatNumber(terms.dailyMaximumMw)} MW`,
    ],
    ["Credit cover", `${formatPercent(terms.coverPercent)} of a trade's value at baseline prices`],
    ["Pro-rata rounding", ROUNDING_NAMES[terms.proRataRounding]],
    [
      "Approval of prices",
      requiresPriceApproval ? "A second person approves each day's prices" : "Not required",
    ],
    ["Decimal places", `For quotes: ${places.join(", ")}`],
  ];
}

function MwhWorking({ terms, cell }: { terms: RoundTerms; cell: Cell }): ReactElement {
  const hours = deliveryHours(terms, cell);
  return (
    <Working figure={formatNumber(hours.mwhPerMw)} title={`MWh per MW of ${cellName(cell)}`}>
      <Facts
        facts={[
          [PRODUCT_NAMES[cell.product], describeHours(terms.products[cell.product])],
          ["On business days", `${formatNumber(hours.businessDayHours)} hours`],
          [
            "On other days",
            `${formatNumber(hours.otherDayHours)} hours × ${formatPercent(hours.nonBusinessDayPercent)}`,
          ],
          ["MWh per MW", formatNumber(hours.mwhPerMw)],
        ]}
      />
    </Working>
  );
}

interface FiguresProps {
  cells: Cell[];
  grid: Grid;
  label: string;
  unit: string;
  places: number;
}

function Figures({ grid, places, ...shape }: FiguresProps): ReactElement {
  return (
    <CellGrid {...shape}>
      {(cell) => {
        const value = valueAt(grid, cell);
        return value ? formatNumber(value, Math.max(places, dec(value).decimalPlaces())) : "–";
      }}
    </CellGrid>
  );
}

export function LockedTerms({ round }: { round: RoundSummary }): ReactElement {
  const { terms, cells } = round;
  const baselines = [
    { from: terms.window.first, baselinePrices: terms.baselinePrices },
    ...terms.baselineChanges,
  ];
  return (
    <>
      <Columns>
        <Section id="days" title="Days and deadlines">
          <Facts facts={calendarFacts(terms)} />
        </Section>
        <Section title="Limits and cover">
          <Facts facts={limitFacts(round)} />
        </Section>
      </Columns>
      <Section
        id="baseline"
        title="Baseline prices"
        lead={
          <>
            A <Term name="Baseline price">baseline price</Term> is used only to work out credit cover.
          </>
        }
      >
        {baselines.map(({ from, baselinePrices }, index) => {
          const displaced = baselines.slice(index + 1).some((later) => later.from <= from);
          const label = `From ${formatDay(from)}${displaced ? " (replaced before it began)" : ""}`;
          return (
            <div key={index}>
              <h3 className="mb-1 font-medium">{label}</h3>
              <Figures cells={cells} grid={baselinePrices} label={label} unit="€/MWh" places={2} />
            </div>
          );
        })}
      </Section>
      <Section
        id="offer"
        title="Delivery"
        lead="The energy that 1 MW stands for, from the product's hours and the holidays."
      >
        <CellGrid cells={cells} products={terms.products} label="MWh per MW" unit="MWh per MW">
          {(cell) => <MwhWorking terms={terms} cell={cell} />}
        </CellGrid>
      </Section>
      {gridCells(terms.offeredMw).length > 0 && (
        <Section
          title="Total on offer"
          lead="It counts where it is more than the suppliers' eligibilities add up to."
        >
          <Figures cells={cells} grid={terms.offeredMw} label="Total on offer" unit="MW" places={3} />
        </Section>
      )}
    </>
  );
}
