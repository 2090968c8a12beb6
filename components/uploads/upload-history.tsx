import type { ReactElement } from "react";
import { DataTable } from "@/components/ui/data-table";
import type { Table } from "@/lib/files/table";
import { listUploads } from "@/lib/operations/uploads/list-uploads";
import type { UploadKind } from "@/lib/operations/uploads/report";
import { query } from "@/lib/web/page";

const SHOWN_HASH_LENGTH = 16;

/** The originals that were stored, each to download as it was sent. */
export async function UploadHistory({
  kind,
  roundId,
}: {
  kind: UploadKind;
  roundId?: string;
}): Promise<ReactElement> {
  const files = await query(listUploads, { kind, roundId });
  const table: Table = {
    title: "Uploaded files",
    columns: [
      { key: "name", label: "File" },
      { key: "storedAt", label: "Stored", type: "instant" },
      { key: "storedBy", label: "By" },
      { key: "sha256", label: "SHA-256" },
    ],
    rows: files.map((file) => ({ ...file })),
  };
  const cells = files.map(({ id, name, sha256 }) => ({
    name: (
      <a download className="link" href={`/api/uploads/files/${id}`}>
        {name}
      </a>
    ),
    sha256: <code title={sha256}>{sha256.slice(0, SHOWN_HASH_LENGTH)}…</code>,
  }));
  return <DataTable table={table} cells={cells} pageSize={10} empty="No file has been uploaded yet." />;
}
