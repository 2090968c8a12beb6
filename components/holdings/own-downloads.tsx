import type { ReactElement } from "react";
import { DownloadLink, type ButtonLook } from "@/components/ui/button";

export function StatementLink({ roundId, ...look }: ButtonLook & { roundId: string }): ReactElement {
  return (
    <DownloadLink {...look} href={`/api/supplier/statement?roundId=${roundId}&format=pdf`}>
      Round statement (PDF)
    </DownloadLink>
  );
}

export function LettersLink({ roundId, ...look }: ButtonLook & { roundId: string }): ReactElement {
  return (
    <DownloadLink {...look} href={`/api/supplier/letters?roundId=${roundId}`}>
      All letters (zip)
    </DownloadLink>
  );
}

/** Without a round, every round's. */
export function TradeExportLinks({ roundId }: { roundId?: string }): ReactElement[] {
  return ["csv", "xlsx"].map((format) => (
    <DownloadLink
      key={format}
      href={`/api/supplier/trades?format=${format}${roundId ? `&roundId=${roundId}` : ""}`}
    >
      Trading system export ({format.toUpperCase()})
    </DownloadLink>
  ));
}
