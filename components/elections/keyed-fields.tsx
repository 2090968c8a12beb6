"use client";

import type { ReactElement, ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { FieldRow, SelectField, TextField } from "@/components/form/fields";
import { GridField } from "@/components/form/grid-field";
import type { GridShape } from "@/components/ui/cell-grid";
import { Alert } from "@/components/ui/status";
import type { KeyingView } from "@/lib/operations/elections/get-keying";

const JUDGEMENTS: [string, string][] = [
  ["clear", "Clear, and signed by an authorised trader"],
  ["unclear", "Unclear or ambiguous: refuse it"],
  ["not-authorised", "Not signed by an authorised trader: refuse it"],
];

interface KeyedFieldsProps extends GridShape {
  suppliers: KeyingView["suppliers"];
  /** More fields, beside the judgement. */
  children?: ReactNode;
}

/** What the desk reads off a form, with what it knows of the chosen supplier. */
export function KeyedFields({ suppliers, children, ...grid }: KeyedFieldsProps): ReactElement {
  const [supplierId, judgement] = useWatch<Record<string, string>>({
    name: ["supplierId", "judgement"],
  }) as string[];
  const chosen = suppliers.find(({ id }) => id === supplierId);
  return (
    <>
      <FieldRow>
        <SelectField
          name="supplierId"
          label="Supplier"
          options={[["", "Choose…"], ...suppliers.map(({ id, name }): [string, string] => [id, name])]}
        />
        <TextField name="signatory" label="Signatory" />
        <SelectField
          name="judgement"
          label="The form is"
          options={JUDGEMENTS}
          hint="The desk’s judgement is final (section 6.2)."
        />
      </FieldRow>
      {chosen && (
        <Alert tone={chosen.election ? "warn" : "neutral"}>
          <p>Authorised traders: {chosen.traders.join(", ") || "none"}.</p>
          <p>{chosen.election ?? "It has no election that stands on this day."}</p>
        </Alert>
      )}
      {children}
      {judgement !== "unclear" && (
        <GridField name="percent" label="The election as written" unit="% as written" {...grid} />
      )}
    </>
  );
}
