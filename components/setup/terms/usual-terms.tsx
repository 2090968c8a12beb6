"use client";

import { use, type ReactElement } from "react";
import { ProblemsContext } from "@/components/form/problems";
import { Columns, Fold } from "@/components/ui/page";
import { formatCount } from "@/lib/exact/format";
import { holidaysOf } from "./draft-values";
import { TotalsSection } from "./grid-sections";
import { HolidaysSection } from "./holidays-section";
import { ProductsSection } from "./products-section";
import { LimitsSection, PricingSection, TimesSection } from "./rules-sections";
import { useDraft } from "./use-draft";

const UNFOLDED_FIELDS = /^(name|id|terms\.(window|supplementalWindow|baselinePrices))\b/;

/** The terms that rarely change from round to round. They unfold by themselves to show a problem. */
export function UsualTerms(): ReactElement {
  const [values] = useDraft();
  const { electionHours, coverPercent } = values.terms;
  const hasProblem = use(ProblemsContext).some(({ field }) => !UNFOLDED_FIELDS.test(field));
  const gist = `${electionHours.opens} to ${electionHours.closes}, ${coverPercent}% cover, ${formatCount(holidaysOf(values).length, "holiday")}`;
  return (
    <Fold title={`Limits, hours, products and holidays (${gist})`} open={hasProblem || undefined}>
      <Columns>
        <LimitsSection />
        <TimesSection />
      </Columns>
      <PricingSection />
      <ProductsSection />
      <HolidaysSection />
      <TotalsSection />
    </Fold>
  );
}
