import type { ReactElement } from "react";
import { useFormContext } from "react-hook-form";
import { Section } from "@/components/ui/page";
import type { ReadOptions } from "@/lib/files/read-options";
import { OpenDataFile, type DataFile } from "../open-data-file";
import { RowsField } from "../rows-field";
import { EXAMPLE } from "./example";
import { GILT_COLUMNS, giltsTable } from "./tables";
import { asTyped, type Values } from "./values";

export function GiltsSection(): ReactElement {
  const { setValue } = useFormContext<Values>();

  async function open([file]: [DataFile, ...DataFile[]], options: ReadOptions): Promise<string[]> {
    const { readGilts } = await import("@/lib/files/readers/gilts");
    const { rows, notices } = readGilts(file.bytes, options);
    setValue("gilts", rows.filter((row) => "issueDate" in row).map(asTyped));
    setValue("gilt", "");
    return [...notices, "Check that the contract and the delivery month above are the ones you want."];
  }

  return (
    <Section
      id="gilts"
      title="Gilts"
      lead="Type them, paste them from a spreadsheet or open a file. A blank coupon is read from the name. A clean price leaves out accrued interest, and is needed only for the cheapest to deliver."
    >
      <OpenDataFile
        label="Open a file of gilts"
        accept=".xml,.csv,.tsv,.txt,.xlsx"
        hint="The Debt Management Office's Gilts in Issue XML, or a CSV or XLSX table. It replaces the rows below."
        template={() => giltsTable(EXAMPLE.gilts)}
        onOpen={open}
      />
      <div className="[&_td:first-of-type_input]:min-w-56">
        <RowsField name="gilts" label="Gilts" noun="gilt" columns={GILT_COLUMNS} pageSize={10} />
      </div>
    </Section>
  );
}
