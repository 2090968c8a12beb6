"use client";

import Link from "next/link";
import type { ReactElement } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { CommandDialog } from "@/components/form/command-form";
import { Button } from "@/components/ui/button";
import { TickList, withItem } from "../tick-list";

interface Choice {
  id: string;
  name: string;
}

function SupplierTicks({ others }: { others: Choice[] }): ReactElement {
  const { setValue } = useFormContext();
  const chosen = useWatch({ name: "supplierIds" }) as string[];
  const choose = (ids: string[]): void => setValue("supplierIds", ids, { shouldDirty: true });
  return (
    <>
      <TickList
        name="supplierIds"
        legend="Suppliers not in this round"
        ticks={others.map(({ id, name }) => ({ value: id, label: name, ticked: chosen.includes(id) }))}
        onChange={(id, ticked) => choose(withItem(chosen, id, ticked))}
      />
      <p className="text-muted flex flex-wrap items-center gap-2">
        <Button small onClick={() => choose(others.map(({ id }) => id))}>
          Tick all
        </Button>
        <span>
          Is one missing?{" "}
          <Link href="/desk/suppliers" className="link">
            Create it under Suppliers
          </Link>{" "}
          first.
        </span>
      </p>
    </>
  );
}

export function AddParticipantsButton({
  roundId,
  others,
}: {
  roundId: string;
  others: Choice[];
}): ReactElement {
  return (
    <CommandDialog
      command="addParticipants"
      input={{ roundId }}
      values={{ supplierIds: [] }}
      label="Add suppliers"
      opener={{ variant: "primary" }}
      title="Add suppliers to the round"
      submitLabel="Add to the round"
    >
      <SupplierTicks others={others} />
    </CommandDialog>
  );
}
