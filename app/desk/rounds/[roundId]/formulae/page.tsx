import type { ReactElement } from "react";
import { FormulaeEditor } from "@/components/setup/formulae/formulae-editor";
import { VersionList } from "@/components/setup/formulae/version-list";
import { Section } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import { Term } from "@/components/ui/term";
import { FormulaeUpload } from "@/components/uploads/formulae-upload";
import { UploadHistory } from "@/components/uploads/upload-history";
import { listFormulae } from "@/lib/operations/rounds/list-formulae";
import { query, type PageProps } from "@/lib/web/page";

export const metadata = { title: "Formulae" };

export default async function FormulaePage({
  params,
  searchParams,
}: PageProps<{ roundId: string }>): Promise<ReactElement> {
  const { round, versions, daysAhead, today, invented } = await query(listFormulae, await params);
  const { saved } = await searchParams;
  const [latest] = versions;
  const [firstDay] = daysAhead;
  return (
    <>
      {latest && saved === String(latest.version) && (
        <Alert tone="good">
          Version {saved} is{" "}
          {round.status === "draft" ? "saved." : "published, and the suppliers and regulators are told."}
        </Alert>
      )}
      {invented && (
        <Alert tone="warn" title="The sample's coefficients are invented.">
          The Subscription Rules give none. They were chosen so that 15 June 2011 gives the baseline prices of
          section 8.
        </Alert>
      )}
      {latest && (
        <Section
          title="Versions"
          lead="A trade keeps the version that was in force on its day (section 5.2)."
        >
          <VersionList versions={versions} today={today} invented={invented} />
        </Section>
      )}
      {firstDay && (
        <>
          <Section
            title={latest ? "New version" : "Enter the formulae"}
            lead={
              <>
                A cell&apos;s <Term name="Strike price">strike price</Term> is its constant plus each
                coefficient times its fuels: gas in €/therm, coal and carbon in €/tonne. A blank coefficient
                is no term, and a blank row keeps the formula that it has. You can paste a block of figures.
              </>
            }
          >
            <FormulaeEditor key={latest?.version} round={round} latest={latest} daysAhead={daysAhead} />
          </Section>
          <Section title="Upload formulae">
            <FormulaeUpload roundId={round.id} effectiveFrom={firstDay} />
            <UploadHistory kind="formulae" roundId={round.id} />
          </Section>
        </>
      )}
    </>
  );
}
