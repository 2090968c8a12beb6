import type { ReactElement } from "react";
import { CommandDialog } from "@/components/form/command-form";
import { ButtonLink } from "@/components/ui/button";
import { Actions } from "@/components/ui/page";
import type { Context } from "@/lib/ledger/base/context";
import { listClockStops } from "@/lib/sample/controls";
import { ClockMover } from "./clock-mover";

export async function SampleBanner({ context }: { context: Context | null }): Promise<ReactElement> {
  return (
    <aside aria-label="Sample mode" className="bg-warn-wash text-warn">
      <div className="mx-auto flex max-w-page flex-wrap items-center justify-between gap-x-6 gap-y-1 px-3 py-1.5 text-xs sm:px-6">
        <p>
          <strong>Sample round.</strong> Suppliers, formulae, fuel prices and pool prices are invented.
          Exchange rates are the ECB’s.
        </p>
        {context && (
          <Actions>
            <ClockMover
              stops={await listClockStops(context, {})}
              now={context.arrivedAt.toISOString()}
              isSupplier={context.actor.supplierId !== null}
            />
            <ButtonLink small href="/sign-in">
              Switch role
            </ButtonLink>
            <CommandDialog
              command="resetSample"
              label="Reset"
              title="Reset the sample round"
              opener={{ small: true }}
              submitLabel="Reset the sample"
              variant="danger"
              next="/"
            >
              <p>
                Everything done in the sample is removed, and its clock goes back to the morning of 30 June
                2011.
              </p>
            </CommandDialog>
          </Actions>
        )}
      </div>
    </aside>
  );
}
