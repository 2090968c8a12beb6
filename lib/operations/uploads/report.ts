import type { Problem } from "@/lib/exact/input-error";
import type { Drawing } from "@/lib/files/drawing";
import type { Question, ReadOptions, UnmappedTable } from "@/lib/files/read-options";
import type { Table } from "@/lib/files/table";
import type { Grid } from "@/lib/rules/cells";
import type { UploadKind, UploadStatus } from "@/lib/platform/generated/enums";
import type { LayoutKeys } from "./layout-keys";
import type { RememberedPointing } from "./remembered-pointing";

export type { UploadKind };

/** How one file was read. */
export interface FileReport {
  id: string;
  name: string;
  options: ReadOptions;
  problems: Problem[];
  questions: Question[];
  unmapped: UnmappedTable | null;
  notices: string[];
  /** A hash of the headings that needed a mapping. */
  mappedHeadings: string | null;
  /** Set if the user has pointed, now or for an earlier file like this one. */
  layout?: LayoutKeys;
  /** What storing will remember of that pointing. */
  pointing?: RememberedPointing;
  /** Absent for a file without cells, for the later files of many, and once its preview is over. */
  drawing?: Drawing;
}

/** What storing would do. */
export interface Preview {
  /** What was read, beside what is held now. Corrections come first, and a long one is cut. */
  table: Table;
  added: number;
  changed: number;
  unchanged: number;
  warnings: string[];
  /** An election's percentages, which go to the form and no further. */
  grid?: Grid;
}

export interface UploadReport {
  files: FileReport[];
  /** Faults that are no one file's, or that only the desk's own records show. */
  problems: Problem[];
  preview: Preview | null;
  /** A hash of every change, so that what is stored is what was previewed. */
  fingerprint: string | null;
}

export interface UploadView extends UploadReport {
  id: string;
  status: UploadStatus;
  percentDone: number;
}
