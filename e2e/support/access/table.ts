import { REPORT_NAMES } from "@/lib/reports/formats";
import {
  ANYONE,
  DESK,
  DRAFT,
  ELECTION_FILE,
  FIRST_DAY,
  OVERSIGHT,
  OWNER,
  SIGNED_IN,
  SIGNED_OUT,
  SUPPLIER,
  SUPPLIERS,
  TODAY,
  TRADERS,
  type Person,
  type World,
} from "./world";

// Who may have what. It is written out here, not read from the operations, so that it can disagree with them.

export interface Try {
  /** Everyone else must be refused. The first is who looks at a page in the browser. */
  allowed: Person[];
  /** What they get, if not 200. */
  status?: number;
  /** Where they ask, if the row's key does not say it all. */
  at?: (world: World) => string;
  body?: (world: World) => unknown;
}

export type Rows = Record<string, Try | Try[]>;

const ADMINISTRATOR: Person[] = ["administrator"];
const RECORD = [...SUPPLIER, ...OVERSIGHT];

function inRound(rest: string): Try {
  return { allowed: DESK, at: ({ roundId }) => `/desk/rounds/${roundId}${rest}` };
}

function inDraft(rest: string): Try {
  return { allowed: DESK, at: () => `/desk/rounds/${DRAFT.id}${rest}` };
}

/** By the page's folder under app/. */
export const PAGES: Rows = {
  "/": { allowed: ANYONE, status: 307 },
  "/sign-in": { allowed: ANYONE },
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
  "/inbox": { allowed: SIGNED_IN },
  "/elections/[reference]": [
    { allowed: RECORD, at: ({ reference }) => `/elections/${reference}` },
    {
      allowed: ["rival", ...OVERSIGHT],
      at: ({ rivalsSealedReference }) => `/elections/${rivalsSealedReference}`,
    },
  ],
  "/letters/[number]": { allowed: RECORD, at: ({ queriedLetter }) => `/letters/${queriedLetter}` },

  "/supplier": [{ allowed: SUPPLIERS }, { allowed: [], at: () => `/supplier?round=${DRAFT.id}` }],
  "/supplier/elect": { allowed: SUPPLIERS },
  "/supplier/elections": { allowed: SUPPLIERS },
  "/supplier/market": { allowed: SUPPLIERS },
  "/supplier/trades": { allowed: SUPPLIERS, at: () => `/supplier/trades?supplierId=${OWNER.id}` },

  "/desk": { allowed: DESK },
  "/desk/people": { allowed: ADMINISTRATOR },
  "/desk/people/[userId]": { allowed: ADMINISTRATOR, at: ({ actors }) => `/desk/people/${actors.trader.id}` },
  "/desk/prices": { allowed: DESK, at: () => `/desk/prices?date=${FIRST_DAY}` },
  "/desk/suppliers": { allowed: DESK },
  "/desk/rounds": { allowed: DESK },
  "/desk/rounds/new": { allowed: DESK },
  "/desk/rounds/[roundId]": [inRound(""), inDraft("")],
  "/desk/rounds/[roundId]/confirmations": inRound("/confirmations"),
  "/desk/rounds/[roundId]/days/[date]": [inRound(`/days/${FIRST_DAY}`), inRound(`/days/${TODAY}`)],
  "/desk/rounds/[roundId]/days/[date]/key-in": inRound(`/days/${TODAY}/key-in`),
  "/desk/rounds/[roundId]/formulae": inRound("/formulae"),
  "/desk/rounds/[roundId]/suppliers": inRound("/suppliers"),
  "/desk/rounds/[roundId]/suppliers/[supplierId]": inRound(`/suppliers/${OWNER.id}`),
  "/desk/rounds/[roundId]/terms": [inRound("/terms"), inDraft("/terms")],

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
  "/reports/prices": { allowed: OVERSIGHT },
  "/reports/summary": { allowed: OVERSIGHT },
  "/reports/trades": { allowed: OVERSIGHT },
};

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
  "GET /api/elections/[reference]/scan": {
    allowed: RECORD,
    at: ({ reference }) => `/api/elections/${reference}/scan`,
  },
  "POST /api/elections/keyed": { ...only(DESK), body: () => form({ election: "{}" }) },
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
  "GET /api/templates/[kind]": [
    template("election", [...TRADERS, ...DESK]),
    ...["eligibility", "formulae", "quotes"].map((kind) => template(kind, DESK)),
  ],
  "POST /api/uploads": [
    upload("election", [...TRADERS, ...DESK]),
    ...["eligibility", "formulae", "quotes"].map((kind) => upload(kind, DESK)),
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
  getPosition: [
    { allowed: SUPPLIERS, body: ({ roundId }) => ({ roundId, supplierId: OWNER.id }) },
    { allowed: [], body: () => ({ roundId: DRAFT.id }) },
  ],
  // A viewer's election is taken, and then refused on the record.
  submitElection: {
    allowed: SUPPLIERS,
    body: ({ roundId }) => ({ ...ELECTION, roundId, supplierId: OWNER.id, idempotencyKey: "web" }),
  },
  acceptLetters: { allowed: ["trader"], body: ({ roundId, letter }) => ({ roundId, numbers: [letter] }) },
  askCorrection: {
    allowed: ["trader"],
    body: ({ roundId, letter }) => ({ roundId, number: letter, message: "Please check." }),
  },
  getUpload: { allowed: ["trader"], body: ({ uploadId }) => ({ uploadId }) },
  answerUpload: {
    allowed: ["trader"],
    status: 409,
    body: ({ uploadId, fileId }) => ({ uploadId, fileId, options: {} }),
  },
  storeUpload: { allowed: ["trader"], body: ({ uploadId }) => ({ uploadId }) },
  markInboxRead: only(SIGNED_IN),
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
  computeBaseline: only(DESK),
  confirmDay: only(DESK),
  createRound: only(DESK),
  createSupplier: only(DESK),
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

  deactivatePerson: only(ADMINISTRATOR),
  invitePerson: only(ADMINISTRATOR),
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

export const API_ROWS: Rows = {
  getToken: { allowed: SIGNED_IN, at: () => "/api/v1/token" },
  listRounds: { allowed: SIGNED_IN, at: () => "/api/v1/rounds" },
  getRound: [ofRound(SIGNED_IN, ""), ofDraft(DESK, "")],
  getMarket: ofRound(SUPPLIERS, "/market"),
  getPosition: [ofRound(SUPPLIERS, "/position"), ofDraft([], "/position")],
  previewElection: ofRound(SUPPLIERS, "/election-previews", { body: () => ELECTION }),
  submitElection: ofRound(SUPPLIERS, "/elections", { body: () => ELECTION, status: 201 }),
  listElections: ofRound(SUPPLIERS, "/elections"),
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
  saveQuotes: { allowed: DESK, at: () => "/api/v1/quotes", body: () => ({ quotes: [] }) },
  getQuotes: { allowed: DESK, at: () => `/api/v1/quotes/${FIRST_DAY}` },
  listDailyReports: ofRound(OVERSIGHT, "/reports/daily"),
  getDailyReport: ofRound(OVERSIGHT, `/reports/daily/${TODAY}`),
  getSummaryReport: ofRound(OVERSIGHT, "/reports/summary"),
  downloadReport: ofRound(OVERSIGHT, "/exports/trades?format=xlsx"),
  downloadRoundFile: ofRound(OVERSIGHT, "/round-file"),
};

/** A table as a list, each try with its address. `addressOf` gives that of a row that names none. */
export function triesOf(rows: Rows, addressOf = (key: string) => key.replace(/^[A-Z]+ /, "")) {
  return Object.entries(rows).flatMap(([key, row]) =>
    [row]
      .flat()
      .map((one, index) => ({
        title: index === 0 ? key : `${key} (${index + 1})`,
        at: (_world: World) => addressOf(key),
        status: 200,
        ...one,
      })),
  );
}
