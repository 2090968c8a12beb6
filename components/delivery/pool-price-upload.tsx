"use client";

import { useRouter } from "next/navigation";
import type { ReactElement } from "react";
import { FilePicker } from "@/components/uploads/file-picker";
import { UploadPreview } from "@/components/uploads/upload-preview";
import { UploadStatus } from "@/components/uploads/upload-status";
import { useUpload } from "@/components/uploads/use-upload";
import { monthOf } from "@/lib/settlement/months";

export function PoolPriceUpload(): ReactElement {
  const router = useRouter();
  const upload = useUpload({
    onStored({ table }) {
      // A month's first file reaches back into the month before, so the middle day tells the month.
      const dates = table.rows.flatMap(({ date }) => date ?? []).sort();
      router.replace(`/desk/pool-prices?month=${monthOf(dates[dates.length >> 1] ?? "")}`, { scroll: false });
      router.refresh();
    },
  });
  return (
    <div className="flex min-w-0 flex-col gap-3 print:hidden">
      <FilePicker
        kind="pool_prices"
        multiple
        label="Upload pool prices"
        hint="Or drop files here, a month of daily files at once: SEMOpx’s day-ahead results, ENTSO-E’s CSV or XML, or any table of time and price."
        upload={upload}
      />
      <UploadStatus upload={upload} />
      <UploadPreview upload={upload} submitLabel="Store the prices" />
    </div>
  );
}
