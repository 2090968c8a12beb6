import type { ReactElement } from "react";
import { DownloadLink } from "@/components/ui/button";
import { MAX_PDF_ROWS, REPORT_FORMATS, type ReportName } from "@/lib/reports/formats";
import { address, type Query } from "./addresses";

interface DownloadsProps {
  roundId: string;
  name: ReportName;
  /** Names the links for a screen reader. */
  label: string;
  query?: Query;
  /** Past what a PDF holds, that link is left out. */
  rows?: number;
  small?: boolean;
}

export function Downloads({ roundId, name, label, query, rows = 0, small }: DownloadsProps): ReactElement {
  return (
    <div className="flex gap-2">
      {REPORT_FORMATS.filter((format) => format !== "pdf" || rows <= MAX_PDF_ROWS).map((format) => (
        <DownloadLink
          key={format}
          small={small}
          href={address(`/api/reports/${roundId}/${name}`, { ...query, format })}
          aria-label={`${label} as ${format.toUpperCase()}`}
        >
          {format.toUpperCase()}
        </DownloadLink>
      ))}
    </div>
  );
}
