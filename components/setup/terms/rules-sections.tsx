import type { ReactElement } from "react";
import { FieldRow, SelectField, TextField } from "@/components/form/fields";
import { Section } from "@/components/ui/page";
import { Term } from "@/components/ui/term";
import { QUOTE_PLACE_LABELS, ROUNDING_NAMES } from "./labels";

export function LimitsSection(): ReactElement {
  return (
    <Section
      title="Limits and cover"
      lead="A supplier's daily maximum in a cell is the greater of the percentage and the MW (section 6.1)."
    >
      <FieldRow>
        <TextField name="terms.minimumPercent" label="Daily minimum (%)" number="decimal" />
        <TextField name="terms.dailyMaximumPercent" label="Daily maximum (%)" number="decimal" />
        <TextField name="terms.dailyMaximumMw" label="Daily maximum (MW)" number="decimal" />
      </FieldRow>
      <FieldRow>
        <TextField
          name="terms.coverPercent"
          label="Credit cover (%)"
          number="decimal"
          hint="Of a trade's value at baseline prices (section 8)."
        />
        <SelectField
          name="terms.proRataRounding"
          label="Pro-rata rounding"
          options={Object.entries(ROUNDING_NAMES)}
          hint={
            <>
              <Term name="Pro-rating" /> to the nearest is the letter of section 7.2. Rounding down never
              exceeds the pool.
            </>
          }
        />
      </FieldRow>
    </Section>
  );
}

export function TimesSection(): ReactElement {
  return (
    <Section
      title="Hours and deadlines"
      lead="In Irish time. An election at the closing time exactly is late."
    >
      <FieldRow>
        <TextField name="terms.electionHours.opens" label="Elections open" type="time" />
        <TextField name="terms.electionHours.closes" label="Elections close" type="time" />
        <TextField name="terms.deadlines.final" label="The day closes itself at" type="time" />
        <TextField name="terms.deadlines.rejections" label="Rejections are due by" type="time" />
        <TextField
          name="terms.deadlines.report"
          label="Report is due by"
          type="time"
          hint="On the next business day."
        />
        <TextField
          name="terms.deadlines.confirmationBusinessDays"
          label="Confirmations within"
          number="whole"
          hint="Business days after the trade."
        />
        <TextField
          name="terms.deadlines.papersBusinessDays"
          label="Papers in advance"
          number="whole"
          hint="Business days before trading."
        />
      </FieldRow>
    </Section>
  );
}

export function PricingSection(): ReactElement {
  return (
    <Section
      title="Daily prices"
      lead="Each conversion is rounded to the decimal places that the quote's publisher uses (section 5.1)."
    >
      <FieldRow>
        {Object.entries(QUOTE_PLACE_LABELS).map(([series, label]) => (
          <TextField
            key={series}
            name={`terms.quotePlaces.${series}`}
            label={`${label} places`}
            number="whole"
          />
        ))}
      </FieldRow>
    </Section>
  );
}
