"use client";

import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { CommandForm } from "@/components/form/command-form";
import { CellField, TextField } from "@/components/form/fields";
import { Scroll } from "@/components/ui/page";
import { addDays, type IsoDate } from "@/lib/exact/dates";
import { formatDate } from "@/lib/exact/format";
import { quarterDates, quarterName, quarterOf, type Quarter } from "@/lib/rules/cells";
import { quoted } from "@/lib/rules/fuel-prices";
import {
  instrumentKey,
  instrumentName,
  instrumentsFor,
  QUOTE_SIDES,
  SERIES_UNITS,
  type Instrument,
  type Quote,
} from "@/lib/rules/quotes";
import type { QuotePlaces } from "@/lib/rules/terms";

export interface QuoteFormProps {
  date: IsoDate;
  quarters: Quarter[];
  quotes: Quote[];
  earlierQuotes: Quote[];
  places: QuotePlaces;
}

type Side = (typeof QUOTE_SIDES)[number];

/** Coal falls back on earlier quarters, so the one before the round's first has a row too. */
function coalQuarters(quarters: Quarter[], quotes: Quote[]): Quarter[] {
  const before = quarters.slice(0, 1).map((first) => quarterOf(addDays(quarterDates(first).first, -1)));
  const entered = quotes
    .filter(({ series }) => series === "coal" || series === "gas")
    .map(({ contract }) => contract);
  return [...new Set([...before, ...quarters, ...entered])].sort();
}

export function QuoteForm({ date, quarters, quotes, earlierQuotes, places }: QuoteFormProps): ReactElement {
  const rows = coalQuarters(quarters, quotes);
  const others = [...instrumentsFor(quarters), ...quotes].filter(
    ({ series }) => series !== "gas" && series !== "coal",
  );
  const singles = [...new Map(others.map((instrument) => [instrumentKey(instrument), instrument])).values()];
  const instruments: Instrument[] = [
    ...rows.flatMap((contract) => [
      { series: "gas", contract } as const,
      { series: "coal", contract } as const,
    ]),
    ...singles,
  ];

  function textOf(from: Quote[], instrument: Instrument, side: Side): string {
    const value = from.find((quote) => instrumentKey(quote) === instrumentKey(instrument))?.[side];
    return value === undefined ? "" : quoted(value, places[instrument.series]).text;
  }
  const sidesOf = (instrument: Instrument): Record<string, string> =>
    Object.fromEntries(QUOTE_SIDES.map((side) => [side, textOf(quotes, instrument, side)]));
  const values = {
    quotes: Object.fromEntries(
      instruments.map((instrument) => [instrumentKey(instrument), sidesOf(instrument)]),
    ),
  };
  const nameOf = (instrument: Instrument, side: Side): string =>
    `quotes.${instrumentKey(instrument)}.${side}`;

  // Only what was edited is sent, so that a quote which a colleague has entered meanwhile is not withdrawn.
  function toInput(typed: FieldValues): object {
    const entered = (typed as typeof values).quotes;
    const edited = instruments.filter((instrument) =>
      QUOTE_SIDES.some(
        (side) => (entered[instrumentKey(instrument)]?.[side] ?? "") !== textOf(quotes, instrument, side),
      ),
    );
    return {
      quotes: Object.fromEntries(
        edited.map((instrument) => [
          instrumentKey(instrument),
          {
            ...entered[instrumentKey(instrument)],
            date,
            series: instrument.series,
            contract: instrument.contract,
          },
        ]),
      ),
    };
  }

  function lastQuote(instrument: Instrument): string | undefined {
    const last = earlierQuotes.find((quote) => instrumentKey(quote) === instrumentKey(instrument));
    return last && `${textOf(earlierQuotes, instrument, "settle")} on ${formatDate(last.date)}`;
  }

  return (
    <CommandForm
      key={date}
      command="saveTypedQuotes"
      values={values}
      toInput={toInput}
      submitLabel="Save quotes"
      success="The quotes are saved."
    >
      <div className="grid items-start gap-x-6 gap-y-3 lg:grid-cols-[3fr_2fr]">
        {rows.length > 0 && (
          <Scroll label="Gas and coal quotes">
            <table
              aria-label="Gas and coal quotes"
              className="data-table [&_:is(td,th)]:px-0.5 sm:[&_:is(td,th)]:px-1.5 [&_td]:py-1"
            >
              <thead>
                <tr>
                  <th scope="col">Quarter</th>
                  {["Gas (p/therm)", "Coal bid ($/t)", "Coal ask ($/t)"].map((heading) => (
                    <th key={heading} scope="col" className="text-right">
                      {heading}
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {rows.map((contract) => (
                  <tr key={contract}>
                    <th scope="row" className="align-middle whitespace-nowrap">
                      {quarterName(contract)}
                    </th>
                    <td className="text-muted text-right align-middle text-xs">
                      {quarters.includes(contract) ||
                      textOf(quotes, { series: "gas", contract }, "settle") ? (
                        <CellField
                          name={nameOf({ series: "gas", contract }, "settle")}
                          label={`Gas ${quarterName(contract)}`}
                        />
                      ) : (
                        "Coal only, as a fallback"
                      )}
                    </td>
                    {(["bid", "ask"] as const).map((side) => (
                      <td key={side}>
                        <CellField
                          name={nameOf({ series: "coal", contract }, side)}
                          label={`Coal ${quarterName(contract)} ${side}`}
                        />
                      </td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          </Scroll>
        )}
        <div className="grid grid-cols-2 gap-3">
          {singles.map((instrument) => (
            <TextField
              key={instrumentKey(instrument)}
              name={nameOf(instrument, "settle")}
              label={`${instrumentName(instrument)} (${SERIES_UNITS[instrument.series]})`}
              hint={lastQuote(instrument)}
              number="decimal"
            />
          ))}
        </div>
      </div>
    </CommandForm>
  );
}
