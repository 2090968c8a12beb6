import type { ReactElement } from "react";
import { LetterProgress } from "@/components/confirmations/letter-progress";
import { TradeTable } from "@/components/confirmations/trade-table";
import { CommandButton, CommandForm } from "@/components/form/command-form";
import { Checkbox, TextField } from "@/components/form/fields";
import { StrikeGrid } from "@/components/prices/strike-grid";
import { Actions, Section } from "@/components/ui/page";
import { Alert, Bullets } from "@/components/ui/status";
import { Term } from "@/components/ui/term";
import { formatCount } from "@/lib/exact/format";
import type { PriceReview } from "@/lib/ledger/prices/review-prices";
import type { DayView } from "@/lib/operations/days/get-day";
import { gridEntries, valueAt } from "@/lib/rules/cells";

interface PricingProps {
  day: DayView;
  prices: PriceReview;
}

export function DayStrikes({ day, prices }: PricingProps): ReactElement {
  const { strikes, missing, warnings, confirmed, formulaVersion } = prices;
  const fallbacks = [
    ...new Set(
      gridEntries(strikes).flatMap(([, { fuels }]) => fuels.flatMap(({ fallback }) => fallback ?? [])),
    ),
  ];
  return (
    <Section
      title="Strike prices"
      lead={
        <>
          <Term name="ESTSEM" /> prices by version {formulaVersion} of the formulae. Select one to see it term
          by term.
        </>
      }
    >
      {missing.length > 0 && (
        <Alert tone="warn" title="The day is not priced yet">
          <Bullets items={missing.map((message) => `${message}.`)} />
        </Alert>
      )}
      {warnings.length > 0 && (
        <Alert tone="warn" title="Check these quotes">
          <Bullets items={warnings} />
        </Alert>
      )}
      <StrikeGrid round={day.round} strikes={strikes} before={confirmed?.strikes} />
      {fallbacks.length > 0 && <p className="text-muted">Fallback: {fallbacks.join(" ")}</p>}
    </Section>
  );
}

function ConfirmForm({ day, prices, count }: PricingProps & { count: number }): ReactElement {
  const { fingerprint, approvedBy, canApprove, warnings, confirmed } = prices;
  const input = { roundId: day.round.id, date: day.date, fingerprint };
  if (prices.missing.length > 0)
    return <p className="text-muted">The day can be confirmed once every cell is priced.</p>;
  if (day.round.requiresPriceApproval && !approvedBy) {
    if (!canApprove)
      return (
        <Alert title="Waiting for approval">
          You entered the quotes, so a second person on the desk must approve these prices.
        </Alert>
      );
    return (
      <Actions>
        <CommandButton variant="primary" command="approvePrices" input={input} label="Approve these prices" />
        <span className="text-muted">This round needs a second person to approve each day’s prices.</span>
      </Actions>
    );
  }
  const label = confirmed
    ? `Reprice and issue ${formatCount(count, "superseding letter")}`
    : count > 0
      ? `Confirm ${formatCount(count, "trade")}`
      : "Confirm the day’s prices";
  return (
    <CommandForm
      key={fingerprint}
      command="confirmDay"
      input={input}
      values={{ reason: "", warningsChecked: false }}
      submitLabel={label}
    >
      {approvedBy && <p>Prices approved by {approvedBy}.</p>}
      {confirmed && (
        <TextField
          name="reason"
          label="Reason for the correction"
          hint="It goes in each superseding letter and to the regulators."
        />
      )}
      {warnings.length > 0 && (
        <Checkbox name="warningsChecked" label="I have checked the flagged quotes against their source" />
      )}
    </CommandForm>
  );
}

export function DayTrades({ day, prices }: PricingProps): ReactElement {
  const { trades, round, date } = day;
  const { confirmed, strikes } = prices;
  const empty = "There were no trades on this day.";
  if (!confirmed) {
    return (
      <Section
        title="Trades to confirm"
        lead="Confirming issues a letter for each trade, and the regulators’ report."
      >
        <ConfirmForm day={day} prices={prices} count={trades.length} />
        <TradeTable
          title="Trades"
          trades={trades}
          strikes={strikes}
          without={["date", "was", "letter", "status"]}
          empty={empty}
        />
      </Section>
    );
  }
  const changing = trades.filter((trade) => valueAt(strikes, trade)?.strike !== trade.letter?.strikeEur);
  return (
    <>
      {confirmed.stale && (
        <Section
          title="Correction"
          lead="A quote has changed since the day was confirmed. The letters stand until you reprice. Quantities never change."
        >
          <ConfirmForm day={day} prices={prices} count={changing.length} />
          <TradeTable
            title="Trades that change"
            trades={changing}
            strikes={strikes}
            without={["date", "status"]}
            empty="No trade’s strike price changes."
          />
        </Section>
      )}
      <Section title="Confirmed trades">
        <LetterProgress key={confirmed.at} roundId={round.id} date={date} />
        <TradeTable title="Trades" trades={trades} without={["date", "was"]} empty={empty} />
      </Section>
    </>
  );
}
