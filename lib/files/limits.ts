import { formatNumber } from "@/lib/exact/format";
import { InputError, isInputError } from "@/lib/exact/input-error";

export const MEGABYTE = 1024 * 1024;

export interface Limits {
  fileBytes: number;
  unpackedBytes: number;
  /** In one sheet. */
  rows: number;
  /** In all sheets together. */
  cells: number;
}

/** The ECB's whole history is about 2 MB and 300,000 cells as CSV, and 8 MB as XML. */
export const LIMITS: Limits = {
  fileBytes: 32 * MEGABYTE,
  unpackedBytes: 64 * MEGABYTE,
  rows: 250_000,
  cells: 4_000_000,
};

export interface UploadLimits extends Limits {
  /** `fileBytes` is for all of them together. The other sizes are for each. */
  files: number;
  /** Of processor time, to read the files and compare or store their rows. */
  seconds: number;
}

function uploadLimits(
  files: number,
  megabytes: number,
  unpackedMegabytes: number,
  rows: number,
  cells: number,
  seconds: number,
): UploadLimits {
  const [fileBytes, unpackedBytes] = [megabytes * MEGABYTE, unpackedMegabytes * MEGABYTE];
  return { files, fileBytes, unpackedBytes, rows, cells, seconds };
}

/** Each has room for many times the largest honest file of its kind. */
export const UPLOAD_LIMITS = {
  election: uploadLimits(1, 2, 4, 5_000, 50_000, 5),
  formulae: uploadLimits(1, 2, 4, 5_000, 50_000, 5),
  eligibility: uploadLimits(10, 8, 16, 20_000, 250_000, 90),
  quotes: uploadLimits(10, 32, 32, 50_000, 1_000_000, 90),
  pool_prices: uploadLimits(70, 40, 40, 200_000, 1_500_000, 90),
};

/** As in Excel. */
export const MAX_COLUMNS = 16_384;
const MAX_CELL_LENGTH = 32_767;

/** `column` is counted from 0. */
export function checkCellFits(column: number, text: string): void {
  if (column >= MAX_COLUMNS) {
    throw InputError.at("", `The file has more than the limit of ${formatNumber(MAX_COLUMNS)} columns.`);
  }
  if (text.length > MAX_CELL_LENGTH) {
    throw InputError.at(
      "",
      `A cell has more than the limit of ${formatNumber(MAX_CELL_LENGTH)} characters or digits.`,
    );
  }
}

export function checkLimit(limit: keyof Limits, amount: number, limits: Limits = LIMITS): void {
  const most = limits[limit];
  if (amount <= most) return;
  const excess = {
    fileBytes: `is larger than the limit of ${most / MEGABYTE} MB`,
    unpackedBytes: `unpacks to more than the limit of ${most / MEGABYTE} MB`,
    rows: `has more than the limit of ${formatNumber(most)} rows`,
    cells: `has more than the limit of ${formatNumber(most)} cells`,
  };
  const message = `The file ${excess[limit]}. Check that it is the right one, or split it.`;
  throw Object.assign(InputError.at("", message), { limit });
}

export function isLimitError(error: unknown): boolean {
  return isInputError(error) && "limit" in error;
}
