import type { ReactElement } from "react";
import { CommandDialog } from "@/components/form/command-form";
import { TextField } from "@/components/form/fields";
import { Actions, Section } from "@/components/ui/page";
import { isZero } from "@/lib/exact/decimal";
import { irishDate } from "@/lib/exact/irish-time";
import type { ParticipantView } from "@/lib/operations/suppliers/get-participant";
import { makeGrid, valueAt } from "@/lib/rules/cells";
import { CorrectEligibility } from "./correct-eligibility";
import { ReasonField } from "./reason-field";

function Suspension({ round, standing, now, isSuspended }: ParticipantView): ReactElement {
  const input = { roundId: round.id, supplierId: standing.supplierId };
  return isSuspended ? (
    <CommandDialog
      review
      command="liftSuspension"
      input={input}
      values={{ reason: "" }}
      label="Lift the suspension"
      title={`Lift the suspension of ${standing.name}`}
      submitLabel="Lift it"
    >
      <ReasonField />
    </CommandDialog>
  ) : (
    <CommandDialog
      review
      command="suspendSupplier"
      input={input}
      values={{ from: irishDate(now), reason: "" }}
      label="Suspend"
      title={`Suspend ${standing.name}`}
      variant="danger"
      submitLabel="Suspend it"
    >
      <p>
        Its elections in this round are refused until you lift the suspension. Those already recorded stand.
      </p>
      <TextField name="from" label="From" type="date" />
      <ReasonField />
    </CommandDialog>
  );
}

/** The corrections that concern one supplier in an open round. */
export function ParticipantActions({ view }: { view: ParticipantView }): ReactElement {
  const { round, standing } = view;
  const input = { roundId: round.id, supplierId: standing.supplierId };
  const mw = makeGrid(round.cells, (cell) => {
    const held = valueAt(standing.cells, cell)?.eligibilityMw ?? "0";
    return isZero(held) ? "" : held;
  });
  return (
    <Section
      title="Put something right"
      lead="Each shows what it will do first, and goes in the register of corrections."
    >
      <Actions>
        <CorrectEligibility {...input} name={standing.name} cells={round.cells} mw={mw} />
        <CommandDialog
          review
          command="reissueLetters"
          input={input}
          values={{ reason: "" }}
          label="Reissue letters"
          title={`Reissue the letters of ${standing.name}`}
          submitLabel="Reissue them"
        >
          <p>
            Mend its name or address, or the seller’s, first. Each letter that has the old one is superseded.
          </p>
          <ReasonField />
        </CommandDialog>
        {round.status === "open" && !view.isRetired && <Suspension {...view} />}
      </Actions>
    </Section>
  );
}
