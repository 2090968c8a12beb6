"use client";

import { useRef, useState, type ReactElement } from "react";
import { useForm, useWatch } from "react-hook-form";
import { FieldRow, SelectField, TextField } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { GridField } from "@/components/form/grid-field";
import { post, type Failure } from "@/components/form/send";
import { useOnward } from "@/components/form/use-onward";
import type { GridShape } from "@/components/ui/cell-grid";
import { ElectionUpload } from "@/components/uploads/election-upload";
import type { IsoDate } from "@/lib/exact/dates";
import type { Receipt } from "@/lib/ledger/decisions/receipt";
import { attemptFor, type Unsent } from "./unsent";
import { readTypedPercent, toTypedPercent } from "./typed-percent";

interface KeyInFormProps extends GridShape {
  roundId: string;
  date: IsoDate;
  suppliers: [id: string, name: string][];
}

const CHANNELS: [string, string][] = [
  ["fax", "Fax"],
  ["email", "Email"],
];
const JUDGEMENTS: [string, string][] = [
  ["clear", "Clear, and signed by an authorised trader"],
  ["unclear", "Unclear or ambiguous: refuse it"],
  ["not-authorised", "Not signed by an authorised trader: refuse it"],
];

export function KeyInForm({ roundId, date, suppliers, cells, products }: KeyInFormProps): ReactElement {
  const goOn = useOnward("push");
  const form = useForm({
    defaultValues: {
      supplierId: "",
      channel: "fax",
      receivedAt: "",
      signatory: "",
      judgement: "clear",
      scan: null as FileList | null,
      percent: toTypedPercent(cells, {}),
    },
  });
  const unclear = useWatch({ control: form.control, name: "judgement" }) === "unclear";
  const attempt = useRef<Unsent["attempt"]>(undefined);
  const [recorded, setRecorded] = useState(false);

  async function submit(): Promise<Failure | undefined> {
    const { scan, percent: typed, receivedAt, ...fields } = form.getValues();
    const { percent, problems } = readTypedPercent(cells, unclear ? {} : typed);
    if (problems.length > 0)
      return { ok: false, code: "bad-input", message: "Nothing was saved. Check the following.", problems };
    // A time field leaves out seconds that are zero.
    const election = { ...fields, roundId, percent, receivedAt: `${date}T${receivedAt.padEnd(8, ":00")}` };
    attempt.current = attemptFor(election, attempt.current);
    const body = new FormData();
    body.set("election", JSON.stringify({ ...election, idempotencyKey: attempt.current.key }));
    if (scan?.[0]) body.set("scan", scan[0]);
    const outcome = await post<Receipt>("/api/elections/keyed", body);
    if (!outcome.ok) return outcome;
    setRecorded(true);
    goOn(`/elections/${outcome.result.reference}`);
    return undefined;
  }

  return (
    <>
      <Form form={form} onSubmit={submit} busy={recorded} submitLabel="Record the form">
        <FieldRow>
          <SelectField name="supplierId" label="Supplier" options={[["", "Choose…"], ...suppliers]} />
          <SelectField name="channel" label="Came by" options={CHANNELS} />
          <TextField
            name="receivedAt"
            label="Time received"
            type="time"
            step={1}
            hint="Irish time, from the fax header or the email."
          />
          <TextField name="signatory" label="Signatory" />
        </FieldRow>
        <FieldRow>
          <SelectField
            name="judgement"
            label="The form is"
            options={JUDGEMENTS}
            hint="The desk’s judgement is final (section 6.2)."
          />
          <TextField name="scan" label="Scan" type="file" hint="Up to 20 MB. It is kept with the election." />
        </FieldRow>
        {!unclear && (
          <GridField
            name="percent"
            label="The election as written"
            unit="% as written"
            cells={cells}
            products={products}
          />
        )}
      </Form>
      {!unclear && (
        <ElectionUpload
          roundId={roundId}
          onRead={(grid) => form.setValue("percent", toTypedPercent(cells, grid))}
        />
      )}
    </>
  );
}
