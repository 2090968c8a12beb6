import { REGIMES } from "@/lib/calculators/decrements/tables";
import { CENTS_PER_KWH } from "@/lib/files/readers/auction";
import type { TypedRow } from "../blank-rows";
import type { RowsColumn } from "../row-cell";

export const EDC_TERMS: RowsColumn[] = [
  { key: "name", label: "EDC" },
  { key: "trancheTarget", label: "Tranche target", type: "number" },
  { key: "loadCap", label: "Load cap", type: "number" },
];

export function priceColumn(key: string, label: string, aliases?: string[]): RowsColumn {
  return { key, label: `${label} (¢/kWh)`, type: "number", unit: CENTS_PER_KWH, aliases };
}

/** A key that no removed EDC has had, so that a new one inherits no bids. */
export function newEdc(): TypedRow {
  return { key: `edc${crypto.getRandomValues(new Uint32Array(2)).join("_")}` };
}

export const REGIME_OPTIONS = REGIMES.map((regime): [string, string] => [String(regime), `Regime ${regime}`]);
