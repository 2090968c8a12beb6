import Form from "next/form";
import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Alert } from "@/components/ui/status";
import { formatDay, formatNumber } from "@/lib/exact/format";
import { listReports } from "@/lib/operations/reports/list-reports";
import type { RegisterHeading } from "@/lib/operations/reports/register";
import { MAX_PDF_ROWS } from "@/lib/reports/formats";
import { query } from "@/lib/web/page";
import { FilterSelect } from "./filter-select";

/** A long register is cut to this on screen, to keep the page light. */
export const MAX_SCREEN_ROWS = 2000;

interface NarrowFormProps {
  path: string;
  heading: RegisterHeading;
  date?: string;
  supplierId?: string;
  /** How many rows match. */
  rows: number;
}

/** Narrows a register, and its downloads, to one day or one supplier. */
export async function NarrowForm({
  path,
  heading,
  date,
  supplierId,
  rows,
}: NarrowFormProps): Promise<ReactElement> {
  const { days } = await query(listReports, { roundId: heading.roundId });
  const suppliers = Object.entries(heading.supplierNames).sort(([, a], [, b]) =>
    a.toLowerCase() < b.toLowerCase() ? -1 : 1,
  );
  return (
    <>
      <Form
        key={`${date} ${supplierId}`}
        action={path}
        prefetch={false}
        className="flex flex-wrap items-end gap-3 print:hidden"
      >
        <input type="hidden" name="round" value={heading.roundId} />
        <FilterSelect
          name="date"
          label="Trading day"
          value={date}
          options={[
            ["", "Every day"],
            ...days.map((day): [string, string] => [day.date, formatDay(day.date)]),
          ]}
        />
        <FilterSelect
          name="supplierId"
          label="Supplier"
          value={supplierId}
          options={[["", "Every supplier"], ...suppliers]}
        />
        <Button type="submit">Show</Button>
      </Form>
      {rows > MAX_SCREEN_ROWS && (
        <Alert>
          These are the latest {formatNumber(MAX_SCREEN_ROWS)} of {formatNumber(rows)} rows. Choose a day or a
          supplier, or download them all
          {rows > MAX_PDF_ROWS ? " as XLSX or CSV: they are too many for a PDF." : "."}
        </Alert>
      )}
    </>
  );
}
