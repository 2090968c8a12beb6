"use client";

import { useRouter } from "next/navigation";
import { useState, useTransition, type ReactElement } from "react";
import { useForm } from "react-hook-form";
import { Checkbox, FieldRow, SelectField, TextField } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { sendCommand, type Failure } from "@/components/form/send";
import { useOnward } from "@/components/form/use-onward";
import { useReview } from "@/components/form/use-review";
import type { IsoDate } from "@/lib/exact/dates";
import { formatDay } from "@/lib/exact/format";
import type { FormulaSet } from "@/lib/ledger/prices/formulae";
import type { RoundSummary } from "@/lib/ledger/rounds/round-summary";
import { FUEL_NAMES, FUEL_UNITS, FUELS, type FuelRanges } from "@/lib/rules/formula";
import { columnsOf, readSheet, toSheet, type FormulaSheet } from "./formula-sheet";
import { SheetField } from "./sheet-field";

interface EditorProps {
  round: RoundSummary;
  /** What the editor starts from. */
  latest?: FormulaSet;
  daysAhead: IsoDate[];
  /** It mends `latest` from that version's own date, and publishes no revision. */
  corrects?: boolean;
}

interface Values {
  effectiveFrom: IsoDate;
  reason: string;
  formulae: FormulaSheet;
  ranges: FuelRanges;
  warningsChecked: boolean;
}

const UNCHANGED: Failure = {
  ok: false,
  code: "conflict",
  message: "These are the formulae and ranges already in force, so no new version was made.",
  problems: [],
};

function RangeFields(): ReactElement {
  return (
    <fieldset className="flex flex-col gap-1">
      <legend className="font-medium">Prices that the formulae were made for (optional)</legend>
      <p className="text-muted">
        The desk is warned when a day&apos;s price lies outside them (section 5.2).
      </p>
      <FieldRow>
        {FUELS.flatMap((fuel) =>
          (["low", "high"] as const).map((end) => (
            <TextField
              key={fuel + end}
              name={`ranges.${fuel}.${end}`}
              label={`${FUEL_NAMES[fuel]}, ${end} (${FUEL_UNITS[fuel]})`}
              number="decimal"
            />
          )),
        )}
      </FieldRow>
    </fieldset>
  );
}

/** Give it the latest version's number as its key, so that it starts afresh from each. */
export function FormulaeEditor({ round, latest, daysAhead, corrects }: EditorProps): ReactElement {
  const router = useRouter();
  const goOn = useOnward("replace");
  const draft = round.status === "draft";
  const before = latest?.formulae ?? {};
  const [columns, setColumns] = useState(() => columnsOf(before));
  const [loading, startLoading] = useTransition();
  const form = useForm<Values>({
    defaultValues: {
      effectiveFrom: daysAhead[0],
      reason: latest ? "" : "As first published by the regulators",
      formulae: toSheet(round.cells, before),
      ranges: latest?.ranges ?? {},
      warningsChecked: false,
    },
  });

  const review = useReview(corrects ? "correctFormulae" : "publishFormulae", form);

  async function publish({ formulae: sheet, ranges, ...version }: Values): Promise<Failure | undefined> {
    const { formulae, place } = readSheet(round.cells, columns, sheet, before);
    const input = {
      ...version,
      version: latest?.version ?? 0,
      roundId: round.id,
      formulae,
      ranges: Object.fromEntries(
        Object.entries(ranges).filter(([, { low, high }]) => `${low}${high}`.trim()),
      ),
    };
    const outcome = await review.step<{ version?: number; awaitsApproval?: boolean }>(input, (reviewed) =>
      sendCommand(corrects ? "correctFormulae" : "publishFormulae", { ...input, reviewed }),
    );
    if (!outcome?.ok) return outcome && { ...outcome, problems: outcome.problems.map(place) };
    const { version: saved, awaitsApproval } = outcome.result;
    if (!corrects && saved === latest?.version) return UNCHANGED;
    startLoading(() => {
      goOn(
        awaitsApproval
          ? `/corrections?round=${round.id}`
          : `/desk/rounds/${round.id}/formulae?saved=${saved}`,
      );
      router.refresh();
    });
    return undefined;
  }

  return (
    <Form
      form={form}
      onSubmit={publish}
      busy={loading}
      review={review}
      submitLabel={
        corrects ? "Correct them and reprice" : draft ? "Save the formulae" : "Publish and tell everyone"
      }
    >
      <SheetField
        cells={round.cells}
        termColumns={columns}
        onAddColumn={(column) => setColumns([...columns, column])}
      />
      <RangeFields />
      {corrects ? (
        <>
          <TextField name="reason" label="Reason" hint="Every supplier and the regulators read it." />
          <Checkbox name="warningsChecked" label="Reprice even where a strike or a quote is flagged" />
        </>
      ) : (
        <div className="grid grid-cols-1 gap-3 sm:grid-cols-[12rem_1fr]">
          <SelectField
            name="effectiveFrom"
            label="In force from"
            options={daysAhead.map((date) => [date, formatDay(date)])}
          />
          <TextField name="reason" label="Reason" />
        </div>
      )}
    </Form>
  );
}
