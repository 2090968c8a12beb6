import type { ReactElement } from "react";
import { ReasonField } from "@/components/corrections/reason-field";
import { CommandDialog } from "@/components/form/command-form";
import { FieldRow, SelectField, TextArea, TextField } from "@/components/form/fields";
import { DataTable } from "@/components/ui/data-table";
import { Section } from "@/components/ui/page";
import { formatEur, formatInstant, formatTime } from "@/lib/exact/format";
import { irishDate } from "@/lib/exact/irish-time";
import { COVER_KIND_NAMES } from "@/lib/ledger/suppliers/cover-ledger";
import type { ParticipantView } from "@/lib/operations/suppliers/get-participant";
import { ledgerTable, type LedgerEntry } from "@/lib/reports/cover-tables";

function LodgeButton({ round, standing, now }: ParticipantView): ReactElement {
  return (
    <CommandDialog
      command="lodgeCover"
      input={{ roundId: round.id, supplierId: standing.supplierId }}
      values={{
        kind: "letter_of_credit",
        reference: "",
        amountEur: "",
        expiresOn: "",
        lodgedAt: `${irishDate(now)}T${formatTime(now)}`,
      }}
      label="Record cover"
      opener={{ variant: "primary" }}
      title={`Record cover for ${standing.name}`}
      submitLabel="Record it"
    >
      <FieldRow>
        <SelectField name="kind" label="Kind" options={Object.entries(COVER_KIND_NAMES)} />
        <TextField name="reference" label="Reference" />
      </FieldRow>
      <FieldRow>
        <TextField
          name="amountEur"
          label="Amount (€)"
          number="decimal"
          hint="For a top-up, only the extra amount."
        />
        <TextField name="lodgedAt" label="Lodged at" type="datetime-local" hint="Irish time." />
        <TextField
          name="expiresOn"
          label="Expires"
          type="date"
          hint="The last day of a letter of credit, if it has one."
        />
      </FieldRow>
      <p className="text-muted">
        It counts from the moment that you record it, so it changes no election already received.
      </p>
    </CommandDialog>
  );
}

function ReverseButton({ roundId, entry }: { roundId: string; entry: LedgerEntry }): ReactElement {
  return (
    <CommandDialog
      review
      command="reverseCover"
      values={{ reason: "" }}
      input={{ roundId, entryId: entry.id }}
      label="Reverse"
      opener={{ small: true }}
      title={`Reverse ${entry.reference}`}
      variant="danger"
      submitLabel={`Reverse ${formatEur(entry.amountEur)}`}
    >
      <p>
        For cover that does not exist, or that has been replaced. An opposite entry is added, and both stay in
        the ledger. Elections already made stand. If only the amount is wrong, choose “Correct” instead.
      </p>
      <TextArea name="reason" label="Reason" hint="The supplier and the regulators read it." />
    </CommandDialog>
  );
}

function CorrectButton({ roundId, entry }: { roundId: string; entry: LedgerEntry }): ReactElement {
  return (
    <CommandDialog
      review
      command="correctCover"
      input={{ roundId, entryId: entry.id }}
      values={{ amountEur: "", reason: "" }}
      label="Correct"
      opener={{ small: true }}
      title={`Correct the amount of ${entry.reference}`}
      submitLabel="Correct it"
    >
      <p>
        It is recorded as {formatEur(entry.amountEur)}. Days that are not confirmed are decided again, as if
        the right amount had been recorded at first. Confirmed trades stand.
      </p>
      <TextField name="amountEur" label="The right amount (€)" number="decimal" />
      <ReasonField />
    </CommandDialog>
  );
}

function BackdateButton({ roundId, entry }: { roundId: string; entry: LedgerEntry }): ReactElement {
  return (
    <CommandDialog
      review
      command="backdateCover"
      input={{ roundId, entryId: entry.id }}
      values={{ reason: "" }}
      label="Backdate"
      opener={{ small: true }}
      title={`Count ${entry.reference} from its lodging`}
      submitLabel="Backdate it"
    >
      <p>
        It was lodged on {formatInstant(entry.lodgedAt)}, and recorded later. Elections since then are decided
        again with it.
      </p>
      <ReasonField />
    </CommandDialog>
  );
}

export function CoverSection({ view }: { view: ParticipantView }): ReactElement {
  const { round, standing, ledger } = view;
  return (
    <Section
      id="cover"
      title="Cover ledger"
      lead="For this round alone (section 8). A mistake is put right by further entries, and stays in the ledger."
      actions={<LodgeButton {...view} />}
    >
      <DataTable
        table={ledgerTable(standing.name, ledger)}
        cells={ledger.map((entry) => ({
          actions: entry.reversible && (
            <>
              {entry.backdatable && round.status !== "draft" && (
                <BackdateButton roundId={round.id} entry={entry} />
              )}
              {!entry.amountEur.startsWith("-") && <CorrectButton roundId={round.id} entry={entry} />}
              <ReverseButton roundId={round.id} entry={entry} />
            </>
          ),
        }))}
        empty="No cover is lodged."
      />
    </Section>
  );
}
