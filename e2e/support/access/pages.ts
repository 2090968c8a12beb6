import { MONTH } from "./delivery";
import { ADMINISTRATOR, RECORD, type Rows, type Try } from "./table";
import {
  ANYONE,
  DESK,
  DRAFT,
  FIRST_DAY,
  OVERSIGHT,
  OWNER,
  SIGNED_IN,
  SIGNED_OUT,
  SUPPLIERS,
  TODAY,
} from "./world";

function inRound(rest: string): Try {
  return { allowed: DESK, at: ({ roundId }) => `/desk/rounds/${roundId}${rest}` };
}

function inDelivery(rest: string): Try {
  return { allowed: DESK, at: ({ deliveredRoundId }) => `/desk/rounds/${deliveredRoundId}${rest}` };
}

function inDraft(rest: string): Try {
  return { allowed: DESK, at: () => `/desk/rounds/${DRAFT.id}${rest}` };
}

/** By the page's folder under app/. */
export const PAGES: Rows = {
  "/": { allowed: ANYONE, status: 307 },
  "/sign-in": { allowed: ANYONE },
  "/sign-in/forgotten": { allowed: ANYONE },
  "/sign-in/continue": { allowed: ["awaitingCode"] },
  "/set-up/[token]": { allowed: ANYONE, at: () => "/set-up/a-link-that-was-never-issued" },
  "/set-password/[token]": { allowed: ANYONE, at: ({ invitationPath }) => invitationPath },
  "/docs/api": { allowed: ANYONE },
  "/tools": { allowed: ANYONE },
  "/tools/cover": { allowed: ANYONE },
  "/tools/decrements": { allowed: ANYONE },
  "/tools/gilts": { allowed: ANYONE },
  "/tools/planner": {
    allowed: [...SIGNED_IN, ...SIGNED_OUT],
    at: ({ roundId }) => `/tools/planner?round=${roundId}`,
  },
  "/tools/strike": { allowed: ANYONE },
  "/tools/tagging": { allowed: ANYONE },

  "/account": { allowed: SIGNED_IN },
  "/terms": [{ allowed: SIGNED_IN }, { allowed: [], at: () => `/terms?round=${DRAFT.id}` }],
  "/inbox": { allowed: SIGNED_IN },
  "/elections/[reference]": [
    { allowed: RECORD, at: ({ reference }) => `/elections/${reference}` },
    {
      allowed: ["rival", ...OVERSIGHT],
      at: ({ rivalsSealedReference }) => `/elections/${rivalsSealedReference}`,
    },
  ],
  "/letters/[number]": { allowed: RECORD, at: ({ queriedLetter }) => `/letters/${queriedLetter}` },
  "/statements/[number]": {
    allowed: RECORD,
    at: ({ statement, deliveredRoundId }) =>
      `/statements/${statement}?trade=${deliveredRoundId}.${OWNER.id}.20110627.BL2011Q4&day=${MONTH}-30`,
  },

  "/supplier/statements": { allowed: SUPPLIERS },
  "/supplier/margin": {
    allowed: SUPPLIERS,
    at: ({ deliveredRoundId }) => `/supplier/margin?round=${deliveredRoundId}&supplierId=${OWNER.id}`,
  },
  "/supplier": [{ allowed: SUPPLIERS }, { allowed: [], at: () => `/supplier?round=${DRAFT.id}` }],
  "/supplier/draft": { allowed: SUPPLIERS },
  "/supplier/holdings": [
    { allowed: SUPPLIERS },
    { allowed: [], at: () => `/supplier/holdings?round=${DRAFT.id}` },
  ],
  "/supplier/elect": { allowed: SUPPLIERS },
  "/supplier/elections": { allowed: SUPPLIERS },
  "/supplier/market": { allowed: SUPPLIERS },
  "/supplier/trades": { allowed: SUPPLIERS, at: () => `/supplier/trades?supplierId=${OWNER.id}` },

  "/desk": { allowed: DESK },
  "/desk/mail": { allowed: DESK },
  "/desk/people": { allowed: ADMINISTRATOR },
  "/desk/people/[userId]": { allowed: ADMINISTRATOR, at: ({ actors }) => `/desk/people/${actors.trader.id}` },
  "/desk/prices": { allowed: DESK, at: () => `/desk/prices?date=${FIRST_DAY}` },
  "/desk/pool-prices": { allowed: DESK, at: () => `/desk/pool-prices?day=${MONTH}-30` },
  "/desk/suppliers": { allowed: DESK },
  "/desk/rounds": { allowed: DESK },
  "/desk/rounds/new": { allowed: DESK },
  "/desk/rounds/[roundId]": [inRound(""), inDraft("")],
  "/desk/rounds/[roundId]/confirmations": inRound("/confirmations"),
  "/desk/rounds/[roundId]/days/[date]": [inRound(`/days/${FIRST_DAY}`), inRound(`/days/${TODAY}`)],
  "/desk/rounds/[roundId]/days/[date]/key-in": inRound(`/days/${TODAY}/key-in`),
  "/desk/rounds/[roundId]/delivery": inDelivery("/delivery"),
  "/desk/rounds/[roundId]/delivery/[month]": inDelivery(`/delivery/${MONTH}`),
  "/desk/rounds/[roundId]/margin": inDelivery("/margin"),
  "/desk/rounds/[roundId]/margin/[supplierId]": inDelivery(`/margin/${OWNER.id}`),
  "/desk/rounds/[roundId]/formulae": inRound("/formulae"),
  "/desk/rounds/[roundId]/suppliers": inRound("/suppliers"),
  "/desk/rounds/[roundId]/suppliers/[supplierId]": inRound(`/suppliers/${OWNER.id}`),
  "/desk/rounds/[roundId]/terms": [inRound("/terms"), inDraft("/terms")],

  "/corrections": { allowed: SIGNED_IN, at: ({ roundId }) => `/corrections?round=${roundId}` },
  "/amendments/[amendmentId]": {
    allowed: RECORD,
    at: ({ proposedAmendment }) => `/amendments/${proposedAmendment}`,
  },
  "/desk/rounds/[roundId]/days/[date]/amend": inRound(`/days/${FIRST_DAY}/amend?supplierId=${OWNER.id}`),
  "/reports/rounds": { allowed: OVERSIGHT },
  "/regulator": { allowed: ["regulator"] },
  "/audit": { allowed: OVERSIGHT },
  "/audit/[hash]": { allowed: OVERSIGHT, at: ({ auditHash }) => `/audit/${auditHash}` },
  "/reports": [{ allowed: OVERSIGHT }, { allowed: [], at: () => `/reports?round=${DRAFT.id}` }],
  "/reports/adjustments": { allowed: OVERSIGHT },
  "/reports/cover": { allowed: OVERSIGHT },
  "/reports/daily/[date]": [FIRST_DAY, TODAY].map((date) => ({
    allowed: OVERSIGHT,
    at: () => `/reports/daily/${date}`,
  })),
  "/reports/delivery": {
    allowed: OVERSIGHT,
    at: ({ deliveredRoundId }) => `/reports/delivery?round=${deliveredRoundId}&month=${MONTH}`,
  },
  "/reports/prices": { allowed: OVERSIGHT },
  "/reports/summary": { allowed: OVERSIGHT },
  "/reports/trades": [
    { allowed: OVERSIGHT },
    { allowed: OVERSIGHT, at: ({ deliveredRoundId }) => `/reports/trades?round=${deliveredRoundId}` },
  ],
};
