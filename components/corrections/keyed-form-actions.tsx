"use client";

import type { ReactElement } from "react";
import { KeyedFields } from "@/components/elections/keyed-fields";
import { readTypedPercent, toTypedPercent } from "@/components/elections/typed-percent";
import { CommandDialog } from "@/components/form/command-form";
import type { Receipt } from "@/lib/ledger/decisions/receipt";
import type { KeyingView } from "@/lib/operations/elections/get-keying";
import type { Grid } from "@/lib/rules/cells";
import { ReasonField } from "./reason-field";

/** For a form that the desk keyed in, until its day is confirmed. */
export function KeyedFormActions({
  receipt,
  keying,
}: {
  receipt: Receipt;
  keying: KeyingView;
}): ReactElement {
  const { reference, roundId, supplierId, signatory, bar, percent } = receipt;
  const { cells, products, suppliers } = keying;
  const proposals = `/corrections?round=${roundId}`;
  return (
    <>
      <CommandDialog
        review
        command="replaceElection"
        input={{ reference }}
        values={{
          ...{ supplierId, signatory, reason: "" },
          judgement: bar === "unclear" || bar === "not-authorised" ? bar : "clear",
          percent: toTypedPercent(cells, percent),
        }}
        toInput={(typed) => {
          const read = readTypedPercent(cells, typed.judgement === "unclear" ? {} : (typed.percent as Grid));
          // What cannot be read goes as typed, so that the server names its cell.
          return read.problems.length > 0 ? typed : { ...typed, percent: read.percent };
        }}
        label="Replace"
        title={`Replace ${reference}`}
        submitLabel="Replace the form"
        next={(result) => (result.awaitsApproval ? proposals : `/elections/${result.reference}`)}
      >
        <p>Key the form in as it should have been. It keeps its time of receipt and its scan.</p>
        <KeyedFields {...{ cells, products, suppliers }} />
        <ReasonField />
      </CommandDialog>
      <CommandDialog
        review
        command="withdrawElection"
        input={{ reference }}
        values={{ reason: "" }}
        label="Withdraw"
        title={`Withdraw ${reference}`}
        variant="danger"
        submitLabel="Withdraw the form"
        next={({ awaitsApproval }) => (awaitsApproval ? proposals : `/elections/${reference}`)}
      >
        <p>The round is decided again as if this form had never been keyed in. It stays on record.</p>
        <ReasonField />
      </CommandDialog>
    </>
  );
}
