"use client";

import { useRef, useState, type ReactElement } from "react";
import { useForm, useWatch } from "react-hook-form";
import { FieldRow, SelectField, TextField } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { post, type Failure } from "@/components/form/send";
import { useOnward } from "@/components/form/use-onward";
import { useReview } from "@/components/form/use-review";
import { ElectionUpload } from "@/components/uploads/election-upload";
import type { Receipt } from "@/lib/ledger/decisions/receipt";
import type { KeyingView } from "@/lib/operations/elections/get-keying";
import { KeyedFields } from "./keyed-fields";
import { attemptFor, type Unsent } from "./unsent";
import { readTypedPercent, toTypedPercent } from "./typed-percent";

const CHANNELS: [string, string][] = [
  ["fax", "Fax"],
  ["email", "Email"],
];

export function KeyInForm({ roundId, date, suppliers, cells, products }: KeyingView): ReactElement {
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
  const review = useReview("keyElection", form);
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
    const input = { ...election, idempotencyKey: attempt.current.key };
    const outcome = await review.step(input, (reviewed) => {
      const body = new FormData();
      body.set("election", JSON.stringify({ ...input, reviewed }));
      if (scan?.[0]) body.set("scan", scan[0]);
      return post<Receipt>("/api/elections/keyed", body);
    });
    if (!outcome?.ok) return outcome;
    setRecorded(true);
    goOn(`/elections/${outcome.result.reference}`);
    return undefined;
  }

  return (
    <>
      <Form form={form} onSubmit={submit} busy={recorded} review={review} submitLabel="Record the form">
        <KeyedFields {...{ cells, products, suppliers }}>
          <FieldRow>
            <SelectField name="channel" label="Came by" options={CHANNELS} />
            <TextField
              name="receivedAt"
              label="Time received"
              type="time"
              step={1}
              hint="Irish time, from the fax header or the email."
            />
            <TextField
              name="scan"
              label="Scan"
              type="file"
              hint="Up to 20 MB. It is kept with the election."
            />
          </FieldRow>
        </KeyedFields>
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
