import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { DataTable } from "@/components/ui/data-table";
import { Stat, Stats } from "@/components/ui/facts";
import { Empty, Fold, Section } from "@/components/ui/page";
import { PlainTable } from "@/components/ui/plain-table";
import { Alert } from "@/components/ui/status";
import { Term } from "@/components/ui/term";
import { dec } from "@/lib/exact/decimal";
import { formatDate, formatDay, formatEur, formatInstant, formatPercent } from "@/lib/exact/format";
import { isInputError } from "@/lib/exact/input-error";
import { parseInput } from "@/lib/exact/schemas";
import type { Table } from "@/lib/files/table";
import { gasPercent, type SupplierMargin as View } from "@/lib/operations/margin/get-margin";
import { MarginAlerts, MarginCalls } from "./margin-calls";
import { describeBasis, MarginRuns } from "./margin-runs";
import { forwardTable, MARGIN_COLUMNS, marginRow, receivablesTable } from "./margin-tables";

interface GasMove {
  typed: string;
  percent?: string;
  fault?: string;
}

/** A mistyped move is named beside its field, and the page still shows. */
export function readGasMove(typed = ""): GasMove {
  try {
    return {
      typed,
      percent: typed.trim() ? parseInput(gasPercent, typed.replace("−", "-").replace("%", "")) : undefined,
    };
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { typed, fault: `The move ${error.message}.` };
  }
}

function GasWhatIf({ view: { outlook, roundId }, move }: { view: View; move: GasMove }): ReactElement | null {
  if (!outlook || outlook.gasMoves.length === 0) return null;
  const table: Table = {
    title: "If gas moves",
    columns: [
      { key: "move", label: "Gas" },
      ...MARGIN_COLUMNS.filter(({ key }) => ["exposure", "call"].includes(key)),
    ],
    rows: outlook.gasMoves.map(({ percent, ...margin }) => ({
      move: dec(percent).isZero() ? "Unchanged" : `${dec(percent).gt(0) ? "+" : ""}${formatPercent(percent)}`,
      ...marginRow(margin),
    })),
  };
  return (
    <Section
      id="gas"
      title="The next call, if gas moves"
      lead={`From today’s payments and cover, and the prices of ${formatDate(outlook.estsemDate)}. The formulae turn a move in the gas quotes of ${formatDate(outlook.quotesDate)} into a move in each price. Cheaper gas means more exposure.`}
      actions={
        <form action="#gas" className="flex items-center gap-2 print:hidden">
          <input type="hidden" name="round" value={roundId} />
          <label className="flex items-center gap-2 whitespace-nowrap">
            Another move (%)
            <input name="gas" defaultValue={move.typed} className="input w-20 text-right" />
          </label>
          <Button type="submit">Add</Button>
        </form>
      }
    >
      {move.fault && <Alert tone="bad">{move.fault}</Alert>}
      <PlainTable table={table} />
    </Section>
  );
}

function RunWorking({ run, position }: NonNullable<View["chosen"]>): ReactElement {
  return (
    <>
      <Section
        title="Forward exposure"
        lead={
          <>
            What is left from {formatDay(run.from)}, the first day without pool prices, valued at{" "}
            <Term name="ESTSEM" /> from {describeBasis(run)}.
          </>
        }
      >
        <DataTable
          table={forwardTable(position)}
          pageSize={10}
          minor={["mw", "quarter"]}
          empty="Nothing is left to deliver."
        />
      </Section>
      <Section title="Receivables" lead="What is owed for the days before, and has not been paid.">
        <DataTable
          table={receivablesTable(position)}
          pageSize={15}
          minor={["through"]}
          empty="Delivery had not started."
        />
      </Section>
    </>
  );
}

/** The same working for the supplier and the desk. `address` is the page's own, ready for one more parameter. */
export function SupplierMargin({
  view,
  move,
  address,
  isDesk,
}: {
  view: View;
  move: GasMove;
  address: string;
  isDesk?: boolean;
}): ReactElement {
  const { chosen, calls, expiring, history, nextMarginDay } = view;
  const next = nextMarginDay ? `The next margin day is ${formatDay(nextMarginDay)}.` : "";
  return (
    <>
      <MarginAlerts calls={calls} expiring={expiring} />
      {chosen ? (
        <>
          <p>
            As worked out on {formatInstant(chosen.run.runAt)}
            {chosen.run.number === history[0]?.run.number ? "" : ", before the latest run"}. {next}
          </p>
          <Stats>
            <Stat
              label="Exposure"
              note={`${formatEur(chosen.position.forwardExposure)} forward, and ${formatEur(chosen.position.receivables)} receivable`}
            >
              {formatEur(chosen.position.exposure)}
            </Stat>
            <Stat label="Cover held then">{formatEur(chosen.position.coverHeld)}</Stat>
            <Stat
              label="Call"
              note={`Exposure less cover, rounded up to ${formatEur(chosen.position.callRoundingEur)}`}
            >
              {formatEur(chosen.position.call)}
            </Stat>
            <Stat label="Surplus">{formatEur(chosen.position.surplus)}</Stat>
          </Stats>
        </>
      ) : (
        <Empty>Margin has not been worked out yet. It starts once the round’s windows are over. {next}</Empty>
      )}
      <MarginCalls calls={calls} isDesk={isDesk} />
      <GasWhatIf view={view} move={move} />
      {chosen && <RunWorking {...chosen} />}
      {history.length > 1 && (
        <Fold title="Every run">
          <MarginRuns
            runs={history.map(({ run, position }) => ({ run, margin: position }))}
            addressOf={(run) => `${address}run=${run}`}
          />
        </Fold>
      )}
    </>
  );
}
