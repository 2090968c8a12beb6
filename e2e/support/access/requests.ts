import { REPORT_NAMES } from "@/lib/reports/formats";
import { MONTH } from "./delivery";
import { ADMINISTRATOR, RECORD, type Rows, type Try } from "./table";
import {
  ANYONE,
  DESK,
  DRAFT,
  ELECTION_FILE,
  FIRST_DAY,
  OVERSIGHT,
  OWNER,
  SIGNED_IN,
  SUPPLIER,
  SUPPLIERS,
  TODAY,
  TRADERS,
  type Person,
} from "./world";

function form(fields: Record<string, string | File>) {
  const data = new FormData();
  for (const [name, value] of Object.entries(fields)) data.set(name, value);
  return data;
}

function upload(kind: string, allowed: Person[]): Try {
  return {
    allowed,
    body: ({ roundId }) => form({ kind, roundId, files: new File([ELECTION_FILE], "figures.csv") }),
  };
}

function template(kind: string, allowed: Person[]): Try {
  return { allowed, at: ({ roundId }) => `/api/templates/${kind}?roundId=${roundId}` };
}

/** An operation checks the role and then the input, so 422 for no input shows that the role was let in. */
function only(allowed: Person[]): Try {
  return { allowed, status: 422, body: () => null };
}

/** By method and folder. The routes that run something by name have the tables below. */
export const ROUTES: Rows = {
  "GET /api/health": { allowed: ANYONE },
  "GET /api/ping": { allowed: ANYONE },
  "GET /api/auth/[...nextauth]": { allowed: ANYONE, at: () => "/api/auth/csrf" },
  "POST /api/auth/[...nextauth]": {
    allowed: [],
    at: () => "/api/auth/callback/sample",
    body: ({ actors }) => ({ userId: actors.desk.id }),
  },
  "POST /api/auth/forgotten-password": only(ANYONE),
  "GET /api/elections/[reference]/scan": {
    allowed: RECORD,
    at: ({ reference }) => `/api/elections/${reference}/scan`,
  },
  "GET /api/elections/[reference]/receipt": {
    allowed: RECORD,
    at: ({ reference }) => `/api/elections/${reference}/receipt`,
  },
  "GET /api/supplier/[name]": [
    ...["statement?format=pdf&", "trades?format=csv&", "letters?"].map((name): Try => ({
      allowed: SUPPLIERS,
      at: ({ roundId }) => `/api/supplier/${name}roundId=${roundId}`,
    })),
    { allowed: [], at: () => `/api/supplier/statement?format=pdf&roundId=${DRAFT.id}` },
  ],
  "POST /api/elections/keyed": { ...only(DESK), body: () => form({ election: "{}" }) },
  "POST /api/commands/[name]/review": [
    { ...only(DESK), at: () => "/api/commands/withdrawElection/review" },
    {
      allowed: ["trader"],
      at: () => "/api/commands/agreeAmendment/review",
      body: ({ proposedAmendment }) => ({ amendmentId: proposedAmendment }),
    },
  ],
  "GET /api/amendments/[amendmentId]/agreement": {
    allowed: RECORD,
    at: ({ agreedAmendment }) => `/api/amendments/${agreedAmendment}/agreement`,
  },
  "POST /api/amendments/[amendmentId]/agreement": {
    ...only(DESK),
    at: ({ proposedAmendment }) => `/api/amendments/${proposedAmendment}/agreement`,
    body: () => form({}),
  },
  "GET /api/forms/[roundId]": [
    { allowed: SUPPLIERS, at: ({ roundId }) => `/api/forms/${roundId}` },
    { allowed: [], at: () => `/api/forms/${DRAFT.id}` },
  ],
  "GET /api/letters/[number]": { allowed: RECORD, at: ({ letter }) => `/api/letters/${letter}` },
  "GET /api/reports/[roundId]/[name]": REPORT_NAMES.map((name) => ({
    allowed: OVERSIGHT,
    at: ({ roundId }) => `/api/reports/${roundId}/${name}?format=csv&date=${FIRST_DAY}`,
  })),
  "GET /api/reports/[roundId]/round-file": {
    allowed: OVERSIGHT,
    at: ({ roundId }) => `/api/reports/${roundId}/round-file`,
  },
  "GET /api/reports/audit": {
    allowed: OVERSIGHT,
    at: ({ roundId }) => `/api/reports/audit?chain=${roundId}&format=csv`,
  },
  "GET /api/statements/[number]": ["pdf", "xlsx", "csv"].map((format) => ({
    allowed: RECORD,
    at: ({ statement }) => `/api/statements/${statement}?format=${format}`,
  })),
  "GET /api/templates/[kind]": [
    template("election", [...TRADERS, ...DESK]),
    ...["eligibility", "formulae", "quotes", "pool_prices"].map((kind) => template(kind, DESK)),
  ],
  "POST /api/uploads": [
    upload("election", [...TRADERS, ...DESK]),
    ...["eligibility", "formulae", "quotes", "pool_prices"].map((kind) => upload(kind, DESK)),
  ],
  "GET /api/uploads/files/[fileId]": {
    allowed: SUPPLIER,
    at: ({ fileId }) => `/api/uploads/files/${fileId}`,
  },
};

const ELECTION = { percent: { peak: { "2011-Q4": "5" } }, declarationAccepted: true };

/** The desk is live, so the sample's commands are open to nobody. */
function sampleOnly(input: object): Try {
  return { allowed: [], body: () => input };
}

export const COMMAND_ROWS: Rows = {
  // A viewer's election is taken, and then refused on the record.
  submitElection: {
    allowed: SUPPLIERS,
    body: ({ roundId }) => ({ ...ELECTION, roundId, supplierId: OWNER.id, idempotencyKey: "web" }),
  },
  saveDraft: only(TRADERS),
  acceptLetters: { allowed: ["trader"], body: ({ roundId, letter }) => ({ roundId, numbers: [letter] }) },
  askCorrection: {
    allowed: ["trader"],
    body: ({ roundId, letter }) => ({ roundId, number: letter, message: "Please check." }),
  },
  agreeAmendment: { allowed: ["trader"], body: ({ agreedAmendment }) => ({ amendmentId: agreedAmendment }) },
  declineAmendment: {
    allowed: ["trader"],
    status: 409,
    body: ({ agreedAmendment }) => ({ amendmentId: agreedAmendment, reason: "Too late." }),
  },
  queryStatement: {
    allowed: ["trader"],
    status: 409,
    body: ({ statement }) => ({ number: statement, message: "Again." }),
  },
  getUpload: { allowed: ["trader"], body: ({ uploadId }) => ({ uploadId }) },
  answerUpload: {
    allowed: ["trader"],
    status: 409,
    body: ({ uploadId, fileId }) => ({ uploadId, fileId, options: {} }),
  },
  storeUpload: { allowed: ["trader"], body: ({ uploadId }) => ({ uploadId }) },
  markInboxRead: only(SIGNED_IN),
  markNoticeRead: only(SIGNED_IN),
  createToken: only(SIGNED_IN),
  revokeToken: { allowed: ["trader"], body: ({ spareTokenId }) => ({ tokenId: spareTokenId }) },
  signOutEverywhere: [
    only(SIGNED_IN),
    { allowed: ADMINISTRATOR, body: ({ actors }) => ({ userId: actors.deactivated.id }) },
  ],
  checkRound: { allowed: OVERSIGHT, body: ({ roundId }) => ({ roundId }) },

  addParticipants: only(DESK),
  addTradingDay: only(DESK),
  answerCorrection: only(DESK),
  approvePrices: only(DESK),
  closeDay: only(DESK),
  remindLetters: only(DESK),
  computeBaseline: only(DESK),
  confirmDay: only(DESK),
  createRound: only(DESK),
  createSupplier: only(DESK),
  deleteSupplier: only(DESK),
  discardRound: only(DESK),
  importRoster: only(DESK),
  previewRoster: only(DESK),
  removeTradingDay: only(DESK),
  savePapersAndCover: only(DESK),
  dismissMail: only(DESK),
  retryMail: only(DESK),
  sendTestMail: only(DESK),
  fetchRates: only(DESK),
  getLetterProgress: only(DESK),
  lodgeCover: only(DESK),
  openRound: only(DESK),
  publishFormulae: only(DESK),
  publishPool: only(DESK),
  rebaseline: only(DESK),
  removeParticipant: only(DESK),
  reopenDay: only(DESK),
  resumeWindow: only(DESK),
  reverseCover: only(DESK),
  saveParticipant: only(DESK),
  saveTypedQuotes: only(DESK),
  setEligibility: only(DESK),
  suspendWindow: only(DESK),
  updateRound: only(DESK),
  updateSupplier: only(DESK),

  approveProposal: only(DESK),
  attachAgreement: only(DESK),
  backdateCover: only(DESK),
  correctCover: only(DESK),
  correctEligibility: only(DESK),
  correctFormulae: only(DESK),
  dropProposal: only(DESK),
  keyElection: only(DESK),
  liftSuspension: only(DESK),
  proposeAmendment: only(DESK),
  reissueLetters: only(DESK),
  replaceElection: only(DESK),
  retireSupplier: only(DESK),
  suspendSupplier: only(DESK),
  withdrawAmendment: only(DESK),
  withdrawElection: only(DESK),

  answerStatementQuery: only(DESK),
  correctPoolPrice: only(DESK),
  getIssueProgress: only(DESK),
  issueMarginCalls: only(DESK),
  issueStatements: only(DESK),
  previewMargin: only(DESK),
  recordPayment: only(DESK),
  returnSurplus: only(DESK),
  reversePayment: only(DESK),
  runMargin: only(DESK),
  setDeliveryTerms: only(DESK),
  withdrawMarginCall: only(DESK),
  withdrawPoolPrices: only(DESK),

  deactivatePerson: only(ADMINISTRATOR),
  invitePerson: only(ADMINISTRATOR),
  mendInvitation: only(ADMINISTRATOR),
  reactivatePerson: only(ADMINISTRATOR),
  requireCodes: only(ADMINISTRATOR),
  resetAuthenticator: only(ADMINISTRATOR),
  resetPassword: only(ADMINISTRATOR),
  updatePerson: only(ADMINISTRATOR),
  updateSeller: only(ADMINISTRATOR),

  enterSampleQuotes: sampleOnly({ date: FIRST_DAY }),
  moveSampleClock: sampleOnly({ to: "end" }),
  resetSample: sampleOnly({}),
};

/** Input that is too long, since a step that succeeds replaces the session's cookie. */
function step(allowed: Person[]): Try {
  return { ...only(allowed), body: () => ({ currentPassword: "x".repeat(5000) }) };
}

export const STEP_ROWS: Rows = {
  enterCode: step(["awaitingCode"]),
  beginEnrolment: step(SIGNED_IN),
  confirmEnrolment: step(SIGNED_IN),
  removeAuthenticator: step(SIGNED_IN),
  renewRecoveryCodes: step(SIGNED_IN),
  changePassword: step(SIGNED_IN),
};

function ofRound(allowed: Person[], rest: string, more: Partial<Try> = {}): Try {
  return { allowed, at: ({ roundId }) => `/api/v1/rounds/${roundId}${rest}`, ...more };
}

function ofDraft(allowed: Person[], rest: string): Try {
  return { allowed, at: () => `/api/v1/rounds/${DRAFT.id}${rest}` };
}

function ofStatement(allowed: Person[], rest: string, more: Partial<Try> = {}): Try {
  return { allowed, at: ({ statement }) => `/api/v1/statements/${statement}${rest}`, ...more };
}

export const API_ROWS: Rows = {
  getToken: { allowed: SIGNED_IN, at: () => "/api/v1/token" },
  listRounds: { allowed: SIGNED_IN, at: () => "/api/v1/rounds" },
  getRound: [ofRound(SIGNED_IN, ""), ofDraft(DESK, "")],
  getMarket: ofRound(SUPPLIERS, "/market"),
  listPrices: [ofRound(SIGNED_IN, "/prices"), ofDraft([], "/prices")],
  getHoldings: { allowed: SUPPLIERS, at: () => "/api/v1/holdings" },
  getPosition: [ofRound(SUPPLIERS, "/position"), ofDraft([], "/position")],
  previewElection: ofRound(SUPPLIERS, "/election-previews", { body: () => ELECTION }),
  submitElection: ofRound(SUPPLIERS, "/elections", { body: () => ELECTION, status: 201 }),
  listElections: [ofRound(SIGNED_IN, "/elections"), ofDraft([], "/elections")],
  getElection: { allowed: RECORD, at: ({ reference }) => `/api/v1/elections/${reference}` },
  listTrades: [ofRound(SIGNED_IN, "/trades"), ofDraft([], "/trades")],
  getLetter: { allowed: RECORD, at: ({ queriedLetter }) => `/api/v1/letters/${queriedLetter}` },
  downloadLetter: { allowed: RECORD, at: ({ letter }) => `/api/v1/letters/${letter}/pdf` },
  acceptLetter: {
    allowed: ["trader"],
    at: ({ letter }) => `/api/v1/letters/${letter}/acceptance`,
    body: () => ({}),
  },
  askCorrection: {
    allowed: ["trader"],
    status: 409,
    at: ({ queriedLetter }) => `/api/v1/letters/${queriedLetter}/correction-requests`,
    body: () => ({ message: "Again." }),
  },
  listCorrections: [ofRound(SIGNED_IN, "/corrections"), ofDraft([], "/corrections")],
  listAmendments: [ofRound(SIGNED_IN, "/amendments"), ofDraft([], "/amendments")],
  agreeAmendment: {
    allowed: ["trader"],
    at: ({ agreedAmendment }) => `/api/v1/amendments/${agreedAmendment}/agreement`,
    body: () => ({}),
  },
  declineAmendment: {
    allowed: ["trader"],
    status: 409,
    at: ({ agreedAmendment }) => `/api/v1/amendments/${agreedAmendment}/refusal`,
    body: () => ({ reason: "Too late." }),
  },
  saveQuotes: { allowed: DESK, at: () => "/api/v1/quotes", body: () => ({ quotes: [] }) },
  getQuotes: { allowed: DESK, at: () => `/api/v1/quotes/${FIRST_DAY}` },
  savePoolPrices: { allowed: DESK, at: () => "/api/v1/pool-prices", body: () => ({ periods: [] }) },
  getPoolPrices: { allowed: OVERSIGHT, at: () => `/api/v1/pool-prices/${MONTH}-30` },
  listStatements: { allowed: SIGNED_IN, at: () => "/api/v1/statements" },
  getStatement: ofStatement(RECORD, ""),
  downloadStatement: ofStatement(RECORD, "/file"),
  queryStatement: ofStatement(["trader"], "/queries", { status: 409, body: () => ({ message: "Again." }) }),
  recordPayment: ofStatement(DESK, "/payments", {
    status: 422,
    body: () => ({ payer: "seller", amountEur: "1", paidOn: FIRST_DAY, reference: "Not owed" }),
  }),
  getHoldingsDelivery: { allowed: SUPPLIERS, at: () => "/api/v1/holdings/delivery" },
  listDeliveryMonths: ofRound(OVERSIGHT, "/months"),
  getMargin: {
    allowed: SIGNED_IN,
    at: ({ deliveredRoundId }) => `/api/v1/rounds/${deliveredRoundId}/margin?supplierId=${OWNER.id}`,
  },
  listMarginRuns: ofRound(OVERSIGHT, "/margin-runs"),
  listDailyReports: ofRound(OVERSIGHT, "/reports/daily"),
  getDailyReport: ofRound(OVERSIGHT, `/reports/daily/${TODAY}`),
  getSummaryReport: ofRound(OVERSIGHT, "/reports/summary"),
  downloadReport: ofRound(OVERSIGHT, "/exports/trades?format=xlsx"),
  downloadRoundFile: ofRound(OVERSIGHT, "/round-file"),
};
