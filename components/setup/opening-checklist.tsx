import Link from "next/link";
import type { ReactElement } from "react";
import { CommandDialog } from "@/components/form/command-form";
import { TextArea } from "@/components/form/fields";
import { Section } from "@/components/ui/page";
import { Badge } from "@/components/ui/status";
import { formatCount } from "@/lib/exact/format";
import { getOpeningChecklist, type ChecklistItem } from "@/lib/operations/rounds/opening-checklist";
import { query } from "@/lib/web/page";

const MENDED_AT: Record<ChecklistItem["key"], [path: string, label: string]> = {
  days: ["terms#days", "Edit the trading days"],
  cells: ["terms#offer", "Edit what is on offer"],
  formulae: ["formulae", "Enter formulae"],
  baseline: ["terms#baseline", "Enter baseline prices"],
  suppliers: ["suppliers", "Set up suppliers"],
  approvers: ["terms", "Edit the terms"],
};

export async function OpeningChecklist({ roundId }: { roundId: string }): Promise<ReactElement> {
  const items = await query(getOpeningChecklist, { roundId });
  const toDo = items.filter(({ missing }) => missing.length > 0).length;
  return (
    <Section
      title="Before the round can open"
      lead={
        toDo > 0
          ? `${formatCount(toDo, "thing")} to do. Suppliers and regulators cannot see a draft.`
          : "Everything is in place. Papers and cover may still come later: they hold up only their own supplier."
      }
      actions={
        <>
          <CommandDialog
            command="discardRound"
            input={{ roundId }}
            label="Discard the draft"
            title="Discard the draft"
            variant="danger"
            submitLabel="Discard it"
            next="/desk/rounds"
          >
            <p>This cannot be undone. Its log is kept, so its code cannot be used again.</p>
            <TextArea
              name="reason"
              label="Reason"
              hint="Any supplier with cover recorded in it is told, in these words."
            />
          </CommandDialog>
          {toDo === 0 && (
            <CommandDialog
              command="openRound"
              input={{ roundId }}
              label="Open the round"
              opener={{ variant: "primary" }}
              title="Open the round"
              submitLabel="Open and tell everyone"
            >
              <p>
                The round&apos;s suppliers and the regulators are told its dates, and its terms lock. This
                cannot be undone. You can still add a day, suspend the window, publish formulae and
                re-baseline.
              </p>
            </CommandDialog>
          )}
        </>
      }
    >
      <ol className="divide-line divide-y">
        {items.map(({ key, title, missing }) => (
          <li key={key} className="flex flex-wrap items-baseline gap-x-3 gap-y-1 py-2">
            <span className="w-14">
              {missing.length > 0 ? <Badge tone="warn">To do</Badge> : <Badge tone="good">Done</Badge>}
            </span>
            <div className="min-w-0 flex-1 basis-56">
              <p className="font-medium">{title}</p>
              {missing.map((text) => (
                <p key={text} className="text-muted">
                  {text}
                </p>
              ))}
            </div>
            <Link
              href={`/desk/rounds/${roundId}/${MENDED_AT[key][0]}`}
              prefetch={false}
              className="link py-0.5"
            >
              {MENDED_AT[key][1]}
            </Link>
          </li>
        ))}
      </ol>
    </Section>
  );
}
