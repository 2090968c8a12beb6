"use client";

import type { ReactElement } from "react";
import { useFormContext } from "react-hook-form";
import { TextField } from "@/components/form/fields";
import { Button } from "@/components/ui/button";
import { parseQuarter } from "@/lib/files/parse/labels";
import { quarterName } from "@/lib/rules/cells";
import { isGasMisplaced, type StrikeValues } from "./values";

/** A gas price is for the quarter in which it was typed, until the user says that it holds for another. */
export function GasField({ input }: { input: StrikeValues }): ReactElement {
  const { setValue } = useFormContext<StrikeValues>();
  const quarter = parseQuarter(input.quarter);

  function adopt(): void {
    if (!quarter || quarter === input.gasQuarter) return;
    setValue("otherGas", { ...input.otherGas, [input.gasQuarter]: input.gas });
    setValue("gasQuarter", quarter);
  }

  return (
    <div className="flex min-w-0 flex-col items-stretch gap-1" onChange={adopt}>
      <TextField name="gas" label="Gas (p/therm)" number="decimal" />
      {quarter && isGasMisplaced(input) && (
        <Button small onClick={adopt}>
          Use it for {quarterName(quarter)} too
        </Button>
      )}
    </div>
  );
}
