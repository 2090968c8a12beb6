import { useState, type ReactElement } from "react";
import { Fold, Section } from "@/components/ui/page";
import type { ReadOptions } from "@/lib/files/read-options";
import { InputNotes } from "../mark-views";
import { namesOf, OpenDataFile, type DataFile } from "../open-data-file";
import { RowsField } from "../rows-field";
import type { ToolWork } from "../use-tool";
import { EXAMPLE } from "./example";
import { DAY_COLUMNS, GILT_COLUMNS, giltsTable } from "./tables";
import { asTyped, type Values } from "./values";
import { withFiles } from "./with-files";

const NAME_AND_DAYS = [...GILT_COLUMNS.slice(0, 1), ...DAY_COLUMNS];

export function GiltsSection({ values, work }: { values: Values; work: ToolWork<Values> }): ReactElement {
  const [hadDays] = useState(() =>
    values.gilts.some((gilt) => gilt.fullyPaidOn || gilt.largeEnoughFrom || gilt.largeEnoughUntil),
  );

  async function open(files: DataFile[], options: ReadOptions): Promise<string[]> {
    const { readGilts } = await import("@/lib/files/readers/gilts");
    const read = files.map(({ bytes }) => readGilts(bytes, options));
    const change = withFiles(
      work.current(),
      namesOf(files),
      read.flatMap(({ rows }) => rows),
    );
    work.load(change.values);
    return [...read.flatMap(({ notices }) => notices), ...change.notices];
  }

  return (
    <>
      <Section
        title="Gilts"
        lead="Type them, paste them from a spreadsheet or open a file. A blank coupon is read from the name. A clean price leaves out accrued interest, and is needed only for the cheapest to deliver and for yields."
      >
        <OpenDataFile
          label="Open gilts or prices"
          accept=".xml"
          multiple
          hint="The Debt Management Office's Gilts in Issue XML, or a table, replaces the rows below. Tradeweb's closing prices then go to them by ISIN."
          template={() => giltsTable(EXAMPLE.gilts)}
          onOpen={open}
        />
        <InputNotes of={["gilts"]} />
        <div className="[&_td:first-of-type_input]:min-w-56">
          <RowsField
            name="gilts"
            label="Gilts"
            noun="gilt"
            columns={GILT_COLUMNS}
            newRow={asTyped}
            pageSize={10}
          />
        </div>
      </Section>
      <Fold title="Gilts that are partly paid, or change size in the month" open={hadDays}>
        <p className="text-muted max-w-3xl">
          A gilt may be delivered only after it is fully paid, and while £1.5 billion is in issue (term 3.03).
          Give the days that the Board anticipates.
        </p>
        <RowsField
          name="gilts"
          label="Anticipated days"
          noun="anticipated gilt"
          columns={NAME_AND_DAYS}
          newRow={asTyped}
          pageSize={10}
        />
      </Fold>
    </>
  );
}
