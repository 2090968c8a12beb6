import type { IsoDate } from "@/lib/exact/dates";
import { dec, type DecimalText } from "@/lib/exact/decimal";
import { gridCells, hasCell, makeGrid, valueAt, type Cell, type Grid } from "./cells";
import type { Supplier } from "./supplier";

export interface MatrixVersion {
  mw: Grid;
  /** It mends a slip in the version before, and so reaches back. */
  isCorrection: boolean;
  /** Set if an amendment made it. It does not reach the decisions of these days. */
  confirmedDays?: IsoDate[];
  /** Set if an amendment made it once the pool was fixed. The pool then stays as it was. */
  afterPool?: boolean;
}

export interface EligibilityChange extends Cell {
  beforeMw: DecimalText;
  afterMw: DecimalText;
}

export function changesBetweenMatrices(before: Grid, after: Grid): EligibilityChange[] {
  return gridCells(makeGrid([...gridCells(before), ...gridCells(after)], () => true))
    .map((cell) => ({
      ...cell,
      beforeMw: valueAt(before, cell) ?? "0",
      afterMw: valueAt(after, cell) ?? "0",
    }))
    .filter(({ beforeMw, afterMw }) => !dec(beforeMw).eq(afterMw));
}

export function withChanges(matrix: Grid, changes: EligibilityChange[]): Grid {
  return makeGrid(
    [...gridCells(matrix), ...changes],
    (cell) => changes.find((change) => hasCell([change], cell))?.afterMw ?? valueAt(matrix, cell),
  );
}

function changesAt(versions: MatrixVersion[], index: number): EligibilityChange[] {
  return changesBetweenMatrices(versions[index - 1]?.mw ?? {}, versions[index]?.mw ?? {});
}

/** The matrix for an election of a date: the version that it was recorded under, less the slips since corrected. */
export function matrixFor(versions: MatrixVersion[], version: number, date: IsoDate): Grid {
  let matrix = versions[version - 1]?.mw ?? {};
  if (version === 0) return matrix;
  for (const [index, { mw, isCorrection, confirmedDays }] of versions.entries()) {
    if (index < version || !isCorrection || confirmedDays?.includes(date)) continue;
    const [held, mistaken] = [matrix, versions[index - 1]?.mw ?? {}];
    matrix = makeGrid([...gridCells(held), ...gridCells(mw)], (cell) =>
      valueAt(dec(valueAt(held, cell) ?? 0).eq(valueAt(mistaken, cell) ?? 0) ? mw : held, cell),
    );
  }
  return matrix;
}

/** The matrix in force, and the one that the pool comes from where that differs. */
export function eligibilityOf(versions: MatrixVersion[]): Pick<Supplier, "eligibilityMw" | "pooledMw"> {
  const eligibilityMw = versions.at(-1)?.mw ?? {};
  if (!versions.some(({ afterPool }) => afterPool)) return { eligibilityMw };
  let pooledMw: Grid = {};
  for (const [index, { afterPool }] of versions.entries())
    if (!afterPool) pooledMw = withChanges(pooledMw, changesAt(versions, index));
  return { eligibilityMw, pooledMw };
}
