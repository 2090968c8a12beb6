"use client";

import { useState, type ReactElement, type ReactNode } from "react";
import { useForm } from "react-hook-form";
import { Form } from "@/components/form/form";
import { Button } from "@/components/ui/button";
import { DataTable } from "@/components/ui/data-table";
import { Alert, Badge, Bullets, type Tone } from "@/components/ui/status";
import { formatNumber } from "@/lib/exact/format";
import { formatCell } from "@/lib/files/format-cell";
import { foldText } from "@/lib/files/parse/text";
import type { StoreDetails } from "@/lib/operations/uploads/kinds/kind";
import type { Preview } from "@/lib/operations/uploads/report";
import type { Sought } from "./sheet/sheet-view";
import { UploadSheets } from "./upload-sheets";
import type { UploadState } from "./use-upload";

interface UploadPreviewProps {
  upload: UploadState;
  submitLabel: string;
  /** What the fields start with. */
  details?: StoreDetails;
  /** Fields for the details. */
  children?: ReactNode;
}

const TONES: Record<string, Tone> = { New: "good", Changed: "warn", Removed: "bad" };

function tally({ added, changed, unchanged }: Preview): string {
  const parts = [
    [added, "new"],
    [changed, "changed"],
    [unchanged, "already held"],
  ] as const;
  return parts
    .filter(([count]) => count > 0)
    .map(([count, word]) => `${formatNumber(count)} ${word}`)
    .join(", ");
}

function StoreForm({ upload, submitLabel, details, children }: UploadPreviewProps): ReactElement {
  const form = useForm<StoreDetails>({ defaultValues: details });
  return (
    <Form
      form={form}
      onSubmit={upload.store}
      submitLabel={submitLabel}
      actions={
        <Button disabled={upload.busy} onClick={upload.dismiss}>
          Cancel
        </Button>
      }
    >
      {children}
    </Form>
  );
}

/** What was read and what would change, with the one button that stores it all. */
export function UploadPreview(props: UploadPreviewProps): ReactElement | null {
  const { view } = props.upload;
  const [sought, setSought] = useState<Sought>();
  if (!view?.preview || view.status === "reading") return null;
  const { preview } = view;
  const names =
    view.files.length > 3 ? `${view.files.length} files` : view.files.map(({ name }) => name).join(", ");
  const warnings = preview.warnings.length > 0 && (
    <Alert tone="warn" title="Check these">
      <Bullets items={preview.warnings} />
    </Alert>
  );
  if (view.status === "stored")
    return <Alert tone="good" title={`Stored from ${names}: ${tally(preview)}.`} />;

  const hasChanges = preview.added + preview.changed > 0;
  const column = preview.table.columns.find(({ key }) => key === "read");
  const drawn = new Set(
    view.files.flatMap(({ drawing }) => drawing?.figures.map(({ name }) => foldText(name)) ?? []),
  );
  const cells = preview.table.rows.map(({ change, figure, read }) => ({
    change: <Badge tone={TONES[change ?? ""]}>{change}</Badge>,
    ...(figure &&
      column &&
      drawn.has(foldText(figure)) && {
        read: (
          <button
            type="button"
            className="figure"
            title="Find its cell"
            onClick={() => setSought({ name: figure })}
          >
            {formatCell(column, read)}
          </button>
        ),
      }),
  }));
  return (
    <>
      <div
        role="group"
        aria-label="Preview"
        className="border-accent flex min-w-0 flex-col gap-3 rounded-md border p-2 sm:p-3"
      >
        <Alert
          title={
            hasChanges
              ? `Read from ${names}: ${tally(preview)}. Nothing is stored yet.`
              : `Nothing to change: all of ${names} is already held.`
          }
        />
        {hasChanges && warnings}
        <DataTable table={preview.table} cells={cells} exportable={false} pageSize={15} />
        {hasChanges && <StoreForm key={view.id} {...props} />}
      </div>
      <UploadSheets upload={props.upload} sought={sought} />
    </>
  );
}
