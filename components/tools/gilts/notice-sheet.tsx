"use client";

import { use, useEffect, useState, type ReactElement } from "react";
import { createPortal } from "react-dom";
import { Button } from "@/components/ui/button";
import { ExportButtons } from "@/components/ui/export-buttons";
import { Facts } from "@/components/ui/facts";
import { Actions } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import type { NoticeForm } from "@/lib/calculators/gilts/notice-form";
import { formatCount, formatDate, formatMoney } from "@/lib/exact/format";
import { MarkingContext } from "../mark-views";
import { warningsIn } from "../marks";
import { formTables } from "./export-tables";

const LINE = <span className="inline-block h-5 w-full max-w-64 border-b border-current align-bottom" />;

function Sheet({ form }: { form: NoticeForm }): ReactElement {
  // It is printed without the page, and so without the page's warnings.
  const warnings = warningsIn(use(MarkingContext)?.marks ?? []);
  const gilts = form.gilts.map(({ name, isin, coupon, maturity, lots, nominal }): [string, string] => [
    formatCount(lots, "lot"),
    `${formatMoney("£", nominal, 0)} nominal of ${name}${isin ? `, ISIN ${isin}` : ""}: ${coupon}% a year, maturing ${formatDate(maturity)}`,
  ]);
  return (
    <article
      aria-label={form.title}
      className="border-line flex flex-col gap-3 rounded border bg-white p-4 print:border-0"
    >
      <header>
        <h3 className="text-lg font-semibold">{form.title}</h3>
        <p className="text-muted text-xs">
          Exchange Contract No. 144, term {form.clause}. The clearing house may prescribe a form of its own.
        </p>
      </header>
      {warnings.length > 0 && (
        <p className="rounded border border-current p-2 font-semibold">{warnings.join(" ")}</p>
      )}
      <Facts facts={[...form.facts, ...gilts].map(([label, value]) => [label, value || LINE])} />
      {form.statements.map((statement) => (
        <p key={statement}>{statement}</p>
      ))}
      <Facts
        facts={[
          ["Signed", LINE],
          ["Date and time", LINE],
        ]}
      />
    </article>
  );
}

/** While it is mounted, the browser prints this and nothing else of the page. */
function Printed({ form, onDone }: { form: NoticeForm; onDone: (printing: false) => void }): ReactElement {
  useEffect(() => {
    const done = (): void => onDone(false);
    window.addEventListener("afterprint", done);
    window.print();
    return () => window.removeEventListener("afterprint", done);
  }, [onDone]);
  return createPortal(
    <div data-printed className="hidden print:block">
      <Sheet form={form} />
    </div>,
    document.body,
  );
}

export function NoticeSheet({ form }: { form: NoticeForm }): ReactElement {
  const [printing, setPrinting] = useState(false);
  return (
    <>
      {form.missing.length > 0 && (
        <Alert tone="warn">Left blank, to be written in: {form.missing.join(", ")}.</Alert>
      )}
      <Sheet form={form} />
      <Actions>
        <Button small aria-label={`Print or save as PDF: ${form.title}`} onClick={() => setPrinting(true)}>
          Print or save as PDF
        </Button>
        <ExportButtons name={form.title} tables={() => formTables(form)} />
      </Actions>
      {printing && <Printed form={form} onDone={setPrinting} />}
    </>
  );
}
