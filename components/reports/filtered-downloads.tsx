"use client";

import type { ReactElement } from "react";
import { useTableScope } from "@/components/ui/table/scope";
import type { ReportName } from "@/lib/reports/formats";
import { Downloads } from "./downloads";

interface FilteredDownloadsProps {
  roundId: string;
  name: ReportName;
  label: string;
  /** Rows that the server holds back from the screen, and that a download may have. */
  unseenRows?: number;
}

/** A register's files, made by the server under the table's filter. */
export function FilteredDownloads({ unseenRows = 0, ...register }: FilteredDownloadsProps): ReactElement {
  const { rows, filter } = useTableScope();
  return <Downloads {...register} query={filter} rows={rows.length + unseenRows} />;
}
