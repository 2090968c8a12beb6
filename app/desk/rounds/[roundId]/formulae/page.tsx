import type { ReactElement } from "react";
import { FormulaeEditor } from "@/components/setup/formulae/formulae-editor";
import { VersionList } from "@/components/setup/formulae/version-list";
import { ButtonLink } from "@/components/ui/button";
import { Section } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import { Term } from "@/components/ui/term";
import { FormulaeUpload } from "@/components/uploads/formulae-upload";
import { UploadHistory } from "@/components/uploads/upload-history";
import { END_OF_TIME } from "@/lib/exact/dates";
import { listFormulae } from "@/lib/operations/rounds/list-formulae";
import { versionInForce } from "@/lib/rules/formula-versions";
import { query, type PageProps } from "@/lib/web/page";

export const metadata = { title: "Formulae" };

export default async function FormulaePage({
  params,
  searchParams,
}: PageProps<{ roundId: string }>): Promise<ReactElement> {
  const { round, versions, daysAhead, today, invented } = await query(listFormulae, await params);
  const { saved, correct } = await searchParams;
  const here = `/desk/rounds/${round.id}/formulae`;
  const mistaken = versions.find(({ version }) => String(version) === correct);
  if (mistaken) {
    return (
      <Section
        title={`Correct version ${mistaken.version}`}
        lead="For a formula that was mistyped. It is corrected from the version’s own date, and confirmed days are repriced. A revision by the regulators is a new version instead."
        actions={<ButtonLink href={here}>Back to the formulae</ButtonLink>}
      >
        <FormulaeEditor corrects round={round} latest={mistaken} daysAhead={daysAhead} />
      </Section>
    );
  }
  const inForce = versionInForce(versions, END_OF_TIME);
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
          <VersionList
            versions={versions}
            today={today}
            invented={invented}
            correctAt={round.status === "draft" ? undefined : here}
          />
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
            <FormulaeEditor key={latest?.version} round={round} latest={inForce} daysAhead={daysAhead} />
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
