import type { UploadKind } from "../report";
import { electionKind } from "./election";
import { eligibilityKind } from "./eligibility";
import { formulaeKind } from "./formulae";
import type { Kind } from "./kind";
import { poolPricesKind } from "./pool-prices";
import { quotesKind } from "./quotes";

export const KINDS: Record<UploadKind, Kind<unknown>> = {
  quotes: quotesKind,
  pool_prices: poolPricesKind,
  eligibility: eligibilityKind,
  formulae: formulaeKind,
  election: electionKind,
};
