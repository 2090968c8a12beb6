"use client";

import { useState, type ReactElement } from "react";
import { useForm } from "react-hook-form";
import { TextArea } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { sendCommand, type Failure } from "@/components/form/send";
import { DownloadLink } from "@/components/ui/button";
import { Section } from "@/components/ui/page";
import { Alert, Bullets } from "@/components/ui/status";
import { Term } from "@/components/ui/term";
import type { Verdict } from "@/lib/verify/verify-round";

function VerdictView({ verdict }: { verdict: Verdict }): ReactElement {
  return (
    <div className="wrap-anywhere">
      {verdict.agrees ? (
        <Alert tone="good" title="Verified: everything agrees">
          <Bullets items={[...verdict.checked, ...verdict.cautions]} />
        </Alert>
      ) : (
        <Alert tone="bad" title="Not verified: this is the first difference">
          {verdict.difference}
        </Alert>
      )}
    </div>
  );
}

export function Recompute({ roundId }: { roundId: string }): ReactElement {
  const form = useForm({ defaultValues: { hashes: "" } });
  const [verdict, setVerdict] = useState<Verdict>();

  async function check({ hashes }: { hashes: string }): Promise<Failure | undefined> {
    setVerdict(undefined);
    const outcome = await sendCommand("checkRound", { roundId, hashes });
    if (!outcome.ok) return outcome;
    setVerdict(outcome.result);
    return undefined;
  }

  return (
    <Section
      id="recompute"
      title="Recompute"
      lead={
        <>
          Checks the log and works out every quantity and price again. For a check that does not rely on this
          server, download the round file and run{" "}
          <code className="whitespace-nowrap">dc-desk verify FILE</code>.
        </>
      }
    >
      <Form
        form={form}
        onSubmit={check}
        submitLabel="Verify this round"
        actions={
          <DownloadLink href={`/api/reports/${roundId}/round-file`}>Download the round file</DownloadLink>
        }
      >
        <TextArea
          name="hashes"
          label="Hashes that you hold (optional)"
          rows={2}
          hint={
            <>
              Each receipt and report has an <Term name="Audit hash">audit hash</Term>. Paste any, one to a
              line, to check that the log still has them.
            </>
          }
        />
      </Form>
      <div aria-live="polite" className="empty:hidden">
        {verdict && <VerdictView verdict={verdict} />}
      </div>
    </Section>
  );
}
