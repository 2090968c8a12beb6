"use client";

import type { ReactElement } from "react";
import { CommandDialog } from "@/components/form/command-form";
import { GridField } from "@/components/form/grid-field";
import { useOnward } from "@/components/form/use-onward";
import type { Cell, Grid } from "@/lib/rules/cells";
import { ReasonField } from "./reason-field";

interface CorrectEligibilityProps {
  roundId: string;
  supplierId: string;
  name: string;
  cells: Cell[];
  mw: Grid;
}

export function CorrectEligibility({ name, cells, mw, ...input }: CorrectEligibilityProps): ReactElement {
  const goOn = useOnward("push");
  return (
    <CommandDialog
      review
      command="correctEligibility"
      input={input}
      values={{ mw, reason: "" }}
      label="Correct the eligibility"
      title={`Correct the eligibility of ${name}`}
      submitLabel="Correct it"
      onDone={(result) => {
        if (!result.awaitsApproval && result.amendmentId) goOn(`/amendments/${result.amendmentId}`);
      }}
    >
      <p>
        For a figure that was entered wrongly. Days that are not confirmed are decided again. Confirmed trades
        keep their percentages, so their MW change once {name} agrees.
      </p>
      <GridField
        name="mw"
        label="The eligibility as it should be"
        unit="MW"
        cellLabel="corrected"
        cells={cells}
      />
      <ReasonField />
    </CommandDialog>
  );
}
