"use client";

import { type ClipboardEvent, type ReactElement, type ReactNode } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { CommandForm } from "@/components/form/command-form";
import { CellField, TextField } from "@/components/form/fields";
import { usePaste } from "@/components/form/use-paste";
import { Button } from "@/components/ui/button";
import { Alert, Bullets } from "@/components/ui/status";
import type { IsoDate } from "@/lib/exact/dates";
import { formatTime } from "@/lib/exact/format";
import { irishDate, type IsoInstant } from "@/lib/exact/irish-time";
import type { Standing } from "@/lib/ledger/positions/standing";
import { COVER_KIND_NAMES } from "@/lib/ledger/suppliers/cover-ledger";
import type { CoverElsewhere } from "@/lib/operations/suppliers/list-participants";
import { PAPER_NAMES, PAPERS } from "@/lib/rules/papers";
import { toChanges, toRows, type GridRows } from "./papers-cover-values";

interface GridProps {
  roundId: string;
  standings: Standing[];
  elsewhere: CoverElsewhere[];
  now: IsoInstant;
}

const COVER_LABELS = {
  kind: "New cover",
  reference: "Reference",
  amountEur: "Amount (€)",
  expiresOn: "Expires",
};
const LABELS = { ...PAPER_NAMES, ...COVER_LABELS };
type Column = keyof typeof LABELS;

/** A row on a wide screen, and a card on a narrow one. */
const ROW = "grid grid-cols-2 gap-x-1.5 gap-y-2 sm:grid-cols-4 xl:grid-cols-[1.1fr_repeat(8,minmax(0,1fr))]";

function Row({
  standing: { supplierId, name },
  today,
}: {
  standing: Standing;
  today: IsoDate;
}): ReactElement {
  const { register } = useFormContext();
  const field = (column: Column): { name: string; label: string } => ({
    name: `suppliers.${supplierId}.${column}`,
    label: `${name}: ${LABELS[column]}`,
  });
  const cell = (column: Column, control: ReactNode): ReactElement => (
    <div key={column} className="min-w-0">
      <span aria-hidden className="text-muted block truncate text-xs xl:hidden">
        {LABELS[column]}
      </span>
      {control}
    </div>
  );
  const text = { className: "input px-1.5", inputMode: "text" } as const;
  return (
    <div className={`${ROW} border-line border-t py-1.5`}>
      <span className="col-span-full min-w-0 font-medium wrap-anywhere xl:col-span-1 xl:py-2">{name}</span>
      {PAPERS.map((paper) => cell(paper, <CellField {...field(paper)} {...text} type="date" max={today} />))}
      {cell(
        "kind",
        <select className={text.className} aria-label={field("kind").label} {...register(field("kind").name)}>
          {Object.entries(COVER_KIND_NAMES).map(([kind, kindName]) => (
            <option key={kind} value={kind}>
              {kindName}
            </option>
          ))}
        </select>,
      )}
      {cell("reference", <CellField {...field("reference")} {...text} isText />)}
      {cell("amountEur", <CellField {...field("amountEur")} unit="€" />)}
      {cell("expiresOn", <CellField {...field("expiresOn")} {...text} type="date" />)}
    </div>
  );
}

function Rows({ standings, today }: { standings: Standing[]; today: IsoDate }): ReactElement {
  const { setValue } = useFormContext();
  const { take, report } = usePaste();

  function paste(event: ClipboardEvent): void {
    // One cell, as a spreadsheet copies it, goes to the field in focus.
    if (!/[\t\n]/.test(event.clipboardData.getData("text/plain").trim())) return;
    take(event, async (text, options) => {
      const { pastedCover } = await import("./paste-cover");
      const { rows, notices } = pastedCover(text, standings, options);
      for (const { supplierId, ...cover } of rows) {
        for (const [column, value] of Object.entries(cover))
          setValue(`suppliers.${supplierId}.${column}`, value, { shouldDirty: true });
      }
      return notices;
    });
  }

  return (
    <div role="group" aria-label="Papers and new cover" onPaste={paste}>
      <div aria-hidden className={`${ROW} text-muted items-end pb-1 text-xs font-semibold max-xl:hidden`}>
        {["Supplier", ...Object.values(LABELS)].map((label) => (
          <span
            key={label}
            className={label === LABELS.amountEur ? "pr-2.5 text-right" : "pl-1.5 first:pl-0"}
          >
            {label}
          </span>
        ))}
      </div>
      {standings.map((standing) => (
        <Row key={standing.supplierId} standing={standing} today={today} />
      ))}
      {report}
    </div>
  );
}

function RepeatedReferences({ elsewhere }: Pick<GridProps, "elsewhere">): ReactElement | null {
  const rows = useWatch({ name: "suppliers" }) as GridRows;
  const repeats = elsewhere.filter(
    ({ supplierId, reference }) =>
      rows[supplierId]?.reference.trim().toLowerCase() === reference.toLowerCase(),
  );
  if (repeats.length === 0) return null;
  return (
    <Alert
      tone="warn"
      title="The same cover would back two rounds. Save it only if it is large enough for both."
    >
      <Bullets
        items={repeats.map(({ reference, roundName }) => `${reference} is also lodged in ${roundName}.`)}
      />
    </Alert>
  );
}

function FillWithToday({ today }: { today: IsoDate }): ReactElement {
  const { getValues, setValue } = useFormContext();
  function fill(): void {
    for (const [supplierId, row] of Object.entries(getValues("suppliers") as GridRows)) {
      // The date of cover comes with the cover.
      for (const paper of PAPERS.filter((each) => each !== "creditCoverOn" && !row[each]))
        setValue(`suppliers.${supplierId}.${paper}`, today, { shouldDirty: true });
    }
  }
  return <Button onClick={fill}>Fill the blank papers with today</Button>;
}

export function PapersCoverGrid({ roundId, standings, elsewhere, now }: GridProps): ReactElement {
  const today = irishDate(now);
  const stored = toRows(standings);
  return (
    <CommandForm
      command="savePapersAndCover"
      input={{ roundId }}
      values={{ suppliers: stored, lodgedAt: `${today}T${formatTime(now)}` }}
      toInput={(typed) => ({ ...typed, suppliers: toChanges(typed.suppliers as GridRows, stored) })}
      clears
      submitLabel="Save the papers and cover"
      success="The papers and cover are saved."
      actions={<FillWithToday today={today} />}
    >
      <p className="text-muted">
        Give the date on which each paper came. New cover adds to what is lodged, and fills in a blank date
        for Credit cover. You can paste rows of supplier, reference, amount and expiry into any Reference.
      </p>
      <Rows standings={standings} today={today} />
      <RepeatedReferences elsewhere={elsewhere} />
      <div className="max-w-64">
        <TextField
          name="lodgedAt"
          label="New cover lodged at"
          type="datetime-local"
          hint="Irish time. It counts from when you save."
        />
      </div>
    </CommandForm>
  );
}
