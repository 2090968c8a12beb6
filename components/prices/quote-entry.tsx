import type { ReactElement } from "react";
import { CommandButton } from "@/components/form/command-form";
import { Actions } from "@/components/ui/page";
import { Alert, Bullets } from "@/components/ui/status";
import { FetchRatesButton } from "@/components/uploads/fetch-rates-button";
import { QuotesUpload } from "@/components/uploads/quotes-upload";
import { formatDay } from "@/lib/exact/format";
import { deskClock } from "@/lib/platform/clock";
import { QuoteForm, type QuoteFormProps } from "./quote-form";

/** Every way to get a day's quotes in: a file, the ECB, or typing. */
export async function QuoteEntry({
  missing = [],
  ...props
}: QuoteFormProps & { missing?: string[] }): Promise<ReactElement> {
  const { date, quotes } = props;
  const sample = (await deskClock()).mode === "sample";
  return (
    <>
      <p className="text-muted">
        Closing prices and ECB reference rates for {formatDay(date)}. Leave blank what was not published.
        {sample && " The sample’s gas, coal and carbon prices are invented."}
      </p>
      {missing.length > 0 && quotes.length > 0 && (
        <Alert tone="warn" title="The day is not priced yet">
          <Bullets items={missing.map((message) => `${message}.`)} />
        </Alert>
      )}
      {sample && (
        <Actions>
          <CommandButton command="enterSampleQuotes" input={{ date }} label="Fill with the sample’s quotes" />
        </Actions>
      )}
      <QuotesUpload />
      <FetchRatesButton date={date} />
      <QuoteForm {...props} />
    </>
  );
}
