import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { KeyInForm } from "@/components/elections/key-in-form";
import { ButtonLink } from "@/components/ui/button";
import { Section } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import { formatDay } from "@/lib/exact/format";
import { getKeying } from "@/lib/operations/elections/get-keying";
import { query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Key in a form" };

export default async function KeyInPage({
  params,
}: PageProps<{ roundId: string; date: string }>): Promise<ReactElement> {
  const keying = await query(getKeying, await params);
  const { roundId, date, status } = keying;
  if (!status) notFound();
  return (
    <Section
      title={`Key in a form for ${formatDay(date)}`}
      lead="For a form that came by fax or email. The supplier’s earliest valid election stands, however it came, so this may displace a later one."
      actions={<ButtonLink href={`/desk/rounds/${roundId}/days/${date}`}>Back to the day</ButtonLink>}
    >
      {status === "open" ? <KeyInForm {...keying} /> : <Alert>The day is final. Reopen it first.</Alert>}
    </Section>
  );
}
