import type { DecimalText } from "@/lib/exact/decimal";
import type { IsoInstant } from "@/lib/exact/irish-time";
import type { Grid } from "./cells";

export interface CoverEntry {
  /** When it starts to count. */
  at: IsoInstant;
  /** In euro. Negative for a reversal. */
  amount: DecimalText;
}

export interface Supplier {
  id: string;
  newEntrant: boolean;
  /** For a new entrant, its entitlement in the supplemental window. */
  eligibilityMw: Grid;
  cover: CoverEntry[];
}
