import type { ReactElement, ReactNode } from "react";
import { RoundPicker } from "@/components/shell/round-picker";
import { Page } from "@/components/ui/page";
import { formatInstant } from "@/lib/exact/format";
import type { RegisterHeading } from "@/lib/operations/reports/register";
import type { ReportName } from "@/lib/reports/formats";
import type { RoundSelection } from "@/lib/web/current-round";
import { Downloads } from "./downloads";
import { backToReports } from "./report-round";

interface RegisterPageProps {
  /** For a register that is downloaded whole. The others have their downloads with their filter. */
  name?: ReportName;
  title: string;
  heading: RegisterHeading;
  selection: RoundSelection;
  children: ReactNode;
}

export function RegisterPage({ title, heading, selection, children, name }: RegisterPageProps): ReactElement {
  const { roundId, roundName, asAt } = heading;
  return (
    <Page
      title={title}
      lead={`${roundName}, as at ${formatInstant(asAt)}.`}
      back={backToReports(roundId)}
      actions={
        <>
          <RoundPicker {...selection} />
          {name && <Downloads roundId={roundId} name={name} label={title} />}
        </>
      }
    >
      {children}
    </Page>
  );
}
