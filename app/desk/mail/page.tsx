import type { ReactElement } from "react";
import { CommandButton } from "@/components/form/command-form";
import { TestMailForm } from "@/components/mail/test-mail-form";
import { UndeliveredTable } from "@/components/mail/undelivered-table";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { Page, Section } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import { formatInstant, formatNumber } from "@/lib/exact/format";
import { listUndeliveredMail } from "@/lib/operations/mail/list-undelivered";
import { query } from "@/lib/web/page";

export const metadata = { title: "Mail" };

export default async function MailPage(): Promise<ReactElement> {
  const { sender, pause, mail, total } = await query(listUndeliveredMail, {});
  return (
    <Page
      title="Mail"
      lead="Every notice is in its readers' inbox here, whatever becomes of its mail."
      back={{ href: "/desk", label: "The desk" }}
    >
      <AutoRefresh seconds={10} />
      {!sender && <Alert tone="warn">No mail server is set (SMTP_URL), so nothing is mailed.</Alert>}
      {sender && pause && (
        <Alert
          tone="warn"
          title={`No mail is getting out. The next try is on ${formatInstant(pause.until)}.`}
        >
          {pause.reply}
        </Alert>
      )}
      <Section
        title="Undelivered mail"
        lead={
          total > mail.length &&
          `Showing ${formatNumber(mail.length)} of ${formatNumber(total)}, failures first.`
        }
        actions={
          sender &&
          pause && (
            <CommandButton command="retryMail" input={{ ids: [] }} label="Retry now" variant="primary" />
          )
        }
      >
        <UndeliveredTable mail={mail} />
      </Section>
      {sender && (
        <Section title="Test the mail server" lead={`The test goes to your own address, from ${sender}.`}>
          <TestMailForm />
        </Section>
      )}
    </Page>
  );
}
