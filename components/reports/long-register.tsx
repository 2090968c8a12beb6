import type { ReactElement } from "react";
import { DataTable, type DataTableProps } from "@/components/ui/data-table";
import { Alert } from "@/components/ui/status";
import { formatNumber } from "@/lib/exact/format";
import { listReports } from "@/lib/operations/reports/list-reports";
import type { RegisterHeading } from "@/lib/operations/reports/register";
import type { ReportName } from "@/lib/reports/formats";
import { query } from "@/lib/web/page";
import { FilteredDownloads } from "./filtered-downloads";

/** A long register is cut to this on screen, to keep the page light. */
export const MAX_SCREEN_ROWS = 2000;

interface LongRegisterProps extends DataTableProps {
  name: ReportName;
  heading: RegisterHeading;
  /** How many rows the chosen day and supplier have. */
  count: number;
}

/** A register that the server narrows by day and supplier, and the browser by the rest. */
export async function LongRegister({
  name,
  heading,
  count,
  ...look
}: LongRegisterProps): Promise<ReactElement> {
  const { roundId, supplierNames } = heading;
  const { days } = await query(listReports, { roundId });
  const unseenRows = count - look.table.rows.length;
  return (
    <>
      {unseenRows > 0 && (
        <Alert>
          These are the latest {formatNumber(MAX_SCREEN_ROWS)} of {formatNumber(count)} rows. Choose a day or
          a supplier to see the others. A download has every row that matches.
        </Alert>
      )}
      <DataTable
        {...look}
        table={unseenRows > 0 ? { ...look.table, total: undefined } : look.table}
        filterIn="main"
        exportable={false}
        serverChoices={{
          date: days.filter(({ status }) => status !== "ahead").map(({ date }) => date),
          supplier: Object.values(supplierNames),
        }}
        actions={<FilteredDownloads {...{ roundId, name, unseenRows }} label={look.table.title} />}
      />
    </>
  );
}
