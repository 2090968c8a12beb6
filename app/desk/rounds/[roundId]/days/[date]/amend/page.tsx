import type { ReactElement } from "react";
import { AmendForm } from "@/components/corrections/amend-form";
import { ButtonLink } from "@/components/ui/button";
import { Actions, Section } from "@/components/ui/page";
import { formatDay } from "@/lib/exact/format";
import { getAmendable } from "@/lib/operations/amendments/read-amendments";
import { getKeying } from "@/lib/operations/elections/get-keying";
import { query, type PageProps } from "@/lib/web/page";

export const metadata = { title: "Amend trades" };

export default async function AmendPage({
  params,
  searchParams,
}: PageProps<{ roundId: string; date: string }>): Promise<ReactElement> {
  const { roundId, date } = await params;
  const { supplierId, requestId } = await searchParams;
  const dayPage = `/desk/rounds/${roundId}/days/${date}`;
  const back = <ButtonLink href={dayPage}>Back to the day</ButtonLink>;
  if (!supplierId) {
    const { suppliers } = await query(getKeying, { roundId, date });
    return (
      <Section title={`Whose trades of ${formatDay(date)} are to be amended?`} actions={back}>
        <Actions>
          {suppliers.map(({ id, name }) => (
            <ButtonLink key={id} href={`${dayPage}/amend?supplierId=${id}`}>
              {name}
            </ButtonLink>
          ))}
        </Actions>
      </Section>
    );
  }
  const { supplierName, window, ...day } = await query(getAmendable, { roundId, supplierId, date });
  return (
    <Section
      title={`Amend the trades of ${supplierName} on ${formatDay(date)}`}
      lead="Give the percentages as they should be. 0 cancels a trade. Nothing changes until the supplier agrees, and no other trade changes at all."
      actions={back}
    >
      <AmendForm
        input={{ roundId, supplierId, date, requestId }}
        unit={window === "initial" ? "% of eligibility" : "% of the pool"}
        {...day}
      />
    </Section>
  );
}
