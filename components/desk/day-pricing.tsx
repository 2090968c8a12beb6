import type { ReactElement } from "react";
import { LetterProgress } from "@/components/confirmations/letter-progress";
import { TradeTable } from "@/components/confirmations/trade-table";
import { CommandButton, CommandDialog } from "@/components/form/command-form";
import { Checkbox, TextField } from "@/components/form/fields";
import { StrikeGrid } from "@/components/prices/strike-grid";
import { ButtonLink } from "@/components/ui/button";
import { Actions } from "@/components/ui/page";
import { Alert, Bullets } from "@/components/ui/status";
import { Term } from "@/components/ui/term";
import { formatCount } from "@/lib/exact/format";
import type { PriceReview } from "@/lib/ledger/prices/review-prices";
import type { DayView } from "@/lib/operations/days/get-day";
import { gridEntries } from "@/lib/rules/cells";

interface PricingProps {
  day: DayView;
  prices: PriceReview;
}

/** Each person approves what others entered, so two who have both entered something can still finish. */
function Approval({ day, prices: { fingerprint, toApprove, ownToApprove } }: PricingProps): ReactElement {
  return (
    <>
      {toApprove && (
        <Actions>
          <CommandButton
            variant="primary"
            command="approvePrices"
            input={{ roundId: day.round.id, date: day.date, fingerprint }}
            label="Approve these prices"
          />
          <span className="text-muted">You approve {toApprove}.</span>
        </Actions>
      )}
      {ownToApprove && (
        <Alert title="Waiting for approval">
          You entered {ownToApprove}. A colleague approves that on this page, and then either of you can
          confirm the day.
        </Alert>
      )}
    </>
  );
}

function Confirm({ day, prices }: PricingProps): ReactElement {
  const { fingerprint, approvedBy, warnings, confirmed } = prices;
  const input = { roundId: day.round.id, date: day.date, fingerprint };
  const label = confirmed
    ? "Reprice the day"
    : day.trades.length > 0
      ? `Confirm ${formatCount(day.trades.length, "trade")}`
      : "Confirm the day’s prices";
  return (
    <Actions>
      <CommandDialog
        key={fingerprint}
        review
        command="confirmDay"
        input={input}
        values={confirmed || warnings.length > 0 ? { reason: "", warningsChecked: false } : undefined}
        label={label}
        title={label}
        opener={{ variant: "primary" }}
        submitLabel={confirmed ? "Issue the superseding letters" : "Issue the letters and the report"}
      >
        {confirmed && (
          <TextField
            name="reason"
            label="Reason for the correction"
            hint="Every supplier and the regulators read it."
          />
        )}
        {warnings.length > 0 && (
          <Checkbox name="warningsChecked" label="I have checked the flagged figures against their source" />
        )}
      </CommandDialog>
      {approvedBy && <span className="text-muted">Prices approved by {approvedBy}.</span>}
    </Actions>
  );
}

export function DayStrikes({ day, prices }: PricingProps): ReactElement {
  const { strikes, warnings, confirmed, formulaVersion, last, toApprove, ownToApprove } = prices;
  const fallbacks = new Set(
    gridEntries(strikes).flatMap(([, { fuels }]) => fuels.flatMap(({ fallback }) => fallback ?? [])),
  );
  return (
    <>
      <p className="text-muted">
        <Term name="ESTSEM" /> prices by version {formulaVersion} of the formulae. Select one to see it term
        by term.
      </p>
      {confirmed?.stale && (
        <Alert tone="warn">
          A quote has changed since the day was confirmed. The letters stand until you reprice.
        </Alert>
      )}
      {warnings.length > 0 && (
        <Alert tone="warn" title="Check these figures">
          <Bullets items={warnings} />
        </Alert>
      )}
      <StrikeGrid
        round={day.round}
        date={day.date}
        strikes={strikes}
        before={confirmed?.strikes}
        last={last}
      />
      {fallbacks.size > 0 && <p className="text-muted">Fallback: {[...fallbacks].join(" ")}</p>}
      {toApprove || ownToApprove ? (
        <Approval day={day} prices={prices} />
      ) : (
        (!confirmed || confirmed.stale) && <Confirm day={day} prices={prices} />
      )}
    </>
  );
}

export function DayLetters({
  day: { round, date, trades },
  confirmedAt,
}: {
  day: DayView;
  confirmedAt: string;
}): ReactElement {
  return (
    <>
      <LetterProgress key={confirmedAt} roundId={round.id} date={date} />
      <TradeTable
        title="Trades"
        trades={trades}
        without={["date"]}
        pageSize={10}
        empty="There were no trades on this day."
      />
      <Actions>
        <ButtonLink href={`/desk/rounds/${round.id}/days/${date}/amend`}>Amend or cancel trades</ButtonLink>
        <ButtonLink href={`/desk/rounds/${round.id}/formulae`}>Correct the formulae</ButtonLink>
      </Actions>
    </>
  );
}
