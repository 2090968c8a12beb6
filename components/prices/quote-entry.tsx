import type { ReactElement } from "react";
import { CommandButton } from "@/components/form/command-form";
import { Section } from "@/components/ui/page";
import { FetchRatesButton } from "@/components/uploads/fetch-rates-button";
import { QuotesUpload } from "@/components/uploads/quotes-upload";
import { formatDay } from "@/lib/exact/format";
import { deskClock } from "@/lib/platform/clock";
import { QuoteForm, type QuoteFormProps } from "./quote-form";

/** Every way to get a day's quotes in: a file, the ECB, or typing. */
export async function QuoteEntry(props: QuoteFormProps): Promise<ReactElement> {
  const { date } = props;
  const sample = (await deskClock()).mode === "sample";
  return (
    <Section
      title="Quotes"
      lead={`Closing prices and ECB reference rates for ${formatDay(date)}. Leave blank what was not published.${sample ? " The sample’s gas, coal and carbon prices are invented." : ""}`}
      actions={
        sample && (
          <CommandButton command="enterSampleQuotes" input={{ date }} label="Fill with the sample’s quotes" />
        )
      }
    >
      <QuotesUpload />
      <FetchRatesButton date={date} />
      <QuoteForm {...props} />
    </Section>
  );
}
