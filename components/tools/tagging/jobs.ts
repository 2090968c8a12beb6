import { PERIOD_PRICES } from "@/lib/calculators/imbalance/input";
import { isZero } from "@/lib/exact/decimal";
import { formatCount } from "@/lib/exact/format";
import { describeProblem, InputError, isInputError } from "@/lib/exact/input-error";
import { FileError, isFileError, type ReadOptions, type ReadResult } from "@/lib/files/read-options";
import { periodKey, readStack, type OnProgress, type StackPeriod } from "@/lib/files/readers/stack";
import type { Row } from "@/lib/files/table";
import { writeCsv } from "@/lib/files/write-csv";
import { writeXlsx } from "@/lib/files/write-xlsx";
import { attempt } from "../attempt";
import { withMarks, type Mark } from "../marks";
import type { DataFile } from "../open-data-file";
import { packPeriod, periodName, type Period, type Terms } from "./periods";
import { withOpenedPrice } from "./price-rows";
import { failedRow, summaryRow, whenOf } from "./summary";
import { WHEN, wholeTable } from "./tables";
import { viewOf, workPeriod, type PeriodView } from "./view";

function readNamed(
  { name, bytes }: DataFile,
  options: ReadOptions,
  onProgress: OnProgress,
): ReadResult<StackPeriod> {
  try {
    return readStack(bytes, options, onProgress);
  } catch (error) {
    if (!isInputError(error)) throw error;
    const problems = error.problems.map(({ field, message }) => ({
      field: field ? `${name}, ${field}` : name,
      message,
    }));
    throw isFileError(error)
      ? new FileError(problems, error.questions, error.unmapped, error.drawing)
      : new InputError(problems);
  }
}

function sidesOf({ actions }: StackPeriod): Set<boolean> {
  return new Set(
    actions.filter(({ volume }) => /[1-9]/.test(volume)).map(({ volume }) => volume.startsWith("-")),
  );
}

/** One side's file may give zero for a price that the other's has. */
function nonZeroPrices(period?: StackPeriod): Partial<StackPeriod> {
  return Object.fromEntries(
    PERIOD_PRICES.flatMap((key) => (isZero(period?.[key] ?? "0") ? [] : [[key, period?.[key]]])),
  );
}

/** Insights serves each side of a period as a file of its own, so those are joined. */
function joinFiles(files: StackPeriod[][]): StackPeriod[] {
  if (files.length === 1) return files.flat();
  const joined = new Map<string, StackPeriod>();
  for (const period of files.flat()) {
    const earlier = joined.get(periodKey(period));
    if (earlier && [...sidesOf(period)].some((side) => sidesOf(earlier).has(side))) {
      throw InputError.at(
        periodName(period, 0),
        "two files hold the same side of it, which would count twice",
      );
    }
    joined.set(periodKey(period), {
      ...earlier,
      ...period,
      ...nonZeroPrices(earlier),
      actions: [...(earlier?.actions ?? []), ...period.actions],
    });
  }
  return [...joined].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, period]) => period);
}

function read(
  { files, options }: { files: DataFile[]; options: ReadOptions },
  onProgress: OnProgress,
): ReadResult<Period> & { drawings: ReadResult<Period>["drawing"][] } {
  const results = files.map((file, index) =>
    readNamed(file, options, (done, total) => onProgress(index + done / total, files.length)),
  );
  const periods = joinFiles(results.map(({ rows }) => rows));
  const notices = [...new Set(results.flatMap((result) => result.notices))];
  const hasPublished = periods.some(({ actions }) =>
    actions.some((action) => action.nivAdjustedVolume !== undefined),
  );
  const oneSided = periods.filter((period) => sidesOf(period).size === 1).length;
  if (hasPublished && oneSided > 0) {
    notices.push(
      `${formatCount(oneSided, "period has", "periods have")} only bids or only offers. Insights serves one side per file: choose both files together.`,
    );
  }
  return {
    rows: periods.map((period) => withOpenedPrice(packPeriod(period))),
    notices,
    drawings: results.map(({ drawing }) => drawing),
  };
}

interface AllPeriods {
  terms: Terms;
  periods: Period[];
}

function summarise({ terms, periods }: AllPeriods, onProgress: OnProgress): Row[] {
  return periods.map((period, index) => {
    onProgress(index, periods.length);
    const { result, problems } = attempt(() => workPeriod(terms, period));
    return result ? summaryRow(result) : failedRow(problems);
  });
}

function view({ terms, period }: { terms: Terms; period: Period }): PeriodView {
  return viewOf(workPeriod(terms, period));
}

async function exportAll(
  { terms, periods, format, marks }: AllPeriods & { format: "csv" | "xlsx"; marks: Mark[] },
  onProgress: OnProgress,
): Promise<Uint8Array | string> {
  const rows = periods.flatMap((period, index) => {
    onProgress(index, periods.length);
    const { result, problems } = attempt(() => workPeriod(terms, period));
    if (!result)
      throw InputError.at(periodName(period, index), problems.slice(0, 1).map(describeProblem).join());
    return result.rows.map((row) => ({ ...whenOf(period, index), ...row }));
  });
  const { columns } = wholeTable(terms.rules, rows);
  return (format === "csv" ? writeCsv : writeXlsx)(
    withMarks([{ title: "All actions", columns: [...WHEN, ...columns], rows }], marks),
  );
}

/** The work that is too long for the page's own thread. */
export const JOBS = { read, summarise, view, exportAll };
