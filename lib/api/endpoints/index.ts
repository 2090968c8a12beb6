import type { Endpoint } from "../endpoint";
import { CORRECTION_ENDPOINTS } from "./corrections";
import { ELECTION_ENDPOINTS } from "./elections";
import { HOLDINGS_ENDPOINT } from "./holdings";
import { PRICES_ENDPOINT } from "./prices";
import { MARGIN_ENDPOINTS } from "./margin";
import { POOL_PRICE_ENDPOINTS } from "./pool-prices";
import { QUOTE_ENDPOINTS } from "./quotes";
import { REPORT_ENDPOINTS } from "./reports";
import { ROUND_ENDPOINTS } from "./rounds";
import { STATEMENT_ENDPOINTS } from "./statements";
import { TRADE_ENDPOINTS } from "./trades";

/** The whole API, under the headings of its reference. */
export const ENDPOINT_GROUPS: Record<string, Endpoint[]> = {
  Rounds: [...ROUND_ENDPOINTS, PRICES_ENDPOINT],
  Elections: ELECTION_ENDPOINTS,
  "Trades and letters": [HOLDINGS_ENDPOINT, ...TRADE_ENDPOINTS],
  Corrections: CORRECTION_ENDPOINTS,
  Quotes: QUOTE_ENDPOINTS,
  Delivery: [...POOL_PRICE_ENDPOINTS, ...STATEMENT_ENDPOINTS, ...MARGIN_ENDPOINTS],
  Reports: REPORT_ENDPOINTS,
};

export const ENDPOINTS: Endpoint[] = Object.values(ENDPOINT_GROUPS).flat();
