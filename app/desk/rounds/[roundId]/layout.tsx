import type { ReactElement, ReactNode } from "react";
import { RoundBadge } from "@/components/setup/round-badge";
import { Page } from "@/components/ui/page";
import { Tabs } from "@/components/ui/tabs";
import { formatDate } from "@/lib/exact/format";
import { irishDate } from "@/lib/exact/irish-time";
import { DESK } from "@/lib/ledger/base/actor";
import { getRound } from "@/lib/operations/rounds/get-round";
import { windowOn } from "@/lib/rules/calendar";
import { pageContext, query } from "@/lib/web/page";

export default async function RoundLayout({
  params,
  children,
}: {
  params: Promise<{ roundId: string }>;
  children: ReactNode;
}): Promise<ReactElement> {
  const today = irishDate((await pageContext(DESK)).arrivedAt);
  const { id, name, status, terms } = await query(getRound, await params);
  const base = `/desk/rounds/${id}`;
  const tabs = [
    { href: base, label: "Overview" },
    ...(status !== "draft" && windowOn(terms, today)
      ? [{ href: `${base}/days/${today}`, label: "Today" }]
      : []),
    { href: `${base}/suppliers`, label: "Eligibility and cover" },
    { href: `${base}/formulae`, label: "Formulae" },
    { href: `${base}/terms`, label: "Terms" },
    ...(status === "draft"
      ? []
      : [
          { href: `${base}/confirmations`, label: "Confirmations" },
          { href: `${base}/delivery`, label: "Statements" },
          { href: `${base}/margin`, label: "Margin" },
          { href: `/corrections?round=${id}`, label: "Corrections" },
        ]),
  ];
  return (
    <Page
      title={name}
      actions={
        <>
          <span className="text-muted">
            {formatDate(terms.window.first)} to {formatDate(terms.supplementalWindow.last)}
          </span>
          <RoundBadge status={status} />
        </>
      }
    >
      <Tabs label="Round" tabs={tabs} />
      {children}
    </Page>
  );
}
