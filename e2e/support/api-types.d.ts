// Generated from the OpenAPI document by openapi-typescript.

export interface paths {
  "/token": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * Check your token
     * @description Says whom the token acts as, what it may do and when it expires.
     */
    get: operations["getToken"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/rounds": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * List rounds
     * @description Rounds still to end come first, then past ones. A supplier gets only those that it is in.
     */
    get: operations["listRounds"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/rounds/{roundId}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * Read a round's calendar and limits
     * @description The cells on offer, each trading day with its hours in UTC, and the daily limits.
     */
    get: operations["getRound"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/rounds/{roundId}/market": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * Read the market's totals
     * @description Cumulative volumes of final days, and the last confirmed prices. No supplier is named.
     */
    get: operations["getMarket"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/rounds/{roundId}/position": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * Read your position
     * @description Your eligibility, what you have taken and your cover. On a trading morning it also has each cell's limit and today's maximum election.
     */
    get: operations["getPosition"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/rounds/{roundId}/election-previews": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /**
     * Preview an election
     * @description Decides an election as if an authorised trader sent it now, and stores nothing. Before the window opens on a trading day, it gives the lines beside the refusal.
     */
    post: operations["previewElection"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/rounds/{roundId}/elections": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * List your elections
     * @description From every channel, refused ones too, earliest first.
     */
    get: operations["listElections"];
    put?: never;
    /**
     * Submit an election
     * @description Binding: the day's first valid election stands and cannot be changed. 201 means that it is on disk, not that it was accepted, because a refused election is kept on record too: read `status`. If no answer comes, or a 5xx, send the same body with the same key. You get the first receipt, even after the close.
     */
    post: operations["submitElection"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/elections/{reference}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * Read an election
     * @description Its outcome as it stands. Once a supplemental day is final, the lines have their final shares.
     */
    get: operations["getElection"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/rounds/{roundId}/trades": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * List trades
     * @description By date and id, each with its current letter. A supplier gets its own; the desk and regulators get everyone's.
     */
    get: operations["listTrades"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/letters/{number}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * Read a letter's status
     * @description Whether it is accepted, queried or superseded.
     */
    get: operations["getLetter"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/letters/{number}/pdf": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * Download a letter
     * @description The PDF exactly as it was issued, superseded or not.
     */
    get: operations["downloadLetter"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/letters/{number}/acceptance": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /**
     * Accept a letter
     * @description Takes no body. Accepting a letter again changes nothing, so it is safe to retry.
     */
    post: operations["acceptLetter"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/letters/{number}/correction-requests": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /**
     * Ask for a correction
     * @description The desk is told, and its answer appears on the letter.
     */
    post: operations["askCorrection"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/quotes": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /**
     * Save quotes
     * @description Stores all of them or none. A quote supersedes the one in force, and one with no value withdraws it. Sending the same again changes nothing. No letter changes until the desk confirms or reprices the day.
     */
    post: operations["saveQuotes"];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/quotes/{date}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * Read a day's quotes
     * @description Those in force, however they were entered.
     */
    get: operations["getQuotes"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/rounds/{roundId}/reports/daily": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * List daily reports
     * @description Every trading day in order, with when its report is due and the version in force.
     */
    get: operations["listDailyReports"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/rounds/{roundId}/reports/daily/{date}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * Read a daily report
     * @description A version as it was issued, or a provisional view until there is one.
     */
    get: operations["getDailyReport"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/rounds/{roundId}/reports/summary": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * Read the end-of-round summary
     * @description A version as it was issued, or a provisional view of the final days until there is one.
     */
    get: operations["getSummaryReport"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/rounds/{roundId}/exports/{name}": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * Download a report or a register
     * @description The same files as on the Reports page.
     */
    get: operations["downloadReport"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  "/rounds/{roundId}/round-file": {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * Download the round file
     * @description Every input and result of the round, from which `dc-desk verify` recomputes it.
     */
    get: operations["downloadRoundFile"];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
}
export type webhooks = Record<string, never>;
export interface components {
  schemas: {
    /** @description The token that made the request. */
    Token: {
      name: string;
      scopes: ("trading:read" | "elections:write" | "letters:write" | "quotes:write" | "reports:read")[];
      /** Format: date-time */
      expiresAt: string;
      owner: {
        name: string;
        /** @enum {string} */
        role: "administrator" | "desk" | "regulator" | "trader" | "viewer";
        supplierId: string | null;
      };
      /**
       * Format: date-time
       * @description The desk's clock, which stamps elections.
       */
      now: string;
    };
    /** @description A round, in a list. */
    RoundListing: {
      id: string;
      name: string;
      /**
       * Format: date
       * @description When the initial window starts.
       */
      first: string;
      /**
       * Format: date
       * @description When the supplemental window ends.
       */
      last: string;
    };
    /** @description A round's calendar and limits. */
    Round: {
      id: string;
      name: string;
      /** @enum {string} */
      status: "draft" | "open" | "ended";
      /** @description What is on offer. */
      cells: {
        /** @enum {string} */
        product: "baseload" | "mid-merit" | "peak";
        /** @description The delivery quarter, such as 2011-Q4. */
        quarter: string;
      }[];
      days: components["schemas"]["TradingDay"][];
      /** @description When no election is taken. Without `until`, the window has not resumed. */
      suspensions: {
        /** Format: date-time */
        from: string;
        until: string | null;
      }[];
      /**
       * Format: decimal
       * @description A line under this is rejected.
       */
      minimumPercent: string;
      /**
       * Format: decimal
       * @description A cell's daily maximum is the greater of this and dailyMaximumMw.
       */
      dailyMaximumPercent: string;
      /**
       * Format: decimal
       * @description Taken as the nearest whole percentage of the cell's base.
       */
      dailyMaximumMw: string;
      /**
       * Format: decimal
       * @description The share of a line's value that must be covered.
       */
      coverPercent: string;
    };
    /** @description A day on which elections are taken. */
    TradingDay: {
      /** Format: date */
      date: string;
      /** @enum {string} */
      window: "initial" | "supplemental";
      /** Format: date-time */
      opensAt: string;
      /**
       * Format: date-time
       * @description An election that arrives at this instant is late.
       */
      closesAt: string;
    };
    /** @description What every supplier is told. */
    Market: {
      /** @description The volume sold to all suppliers up to each final day, latest first. */
      totals: {
        /** Format: date */
        date: string;
        mw: {
          baseload?: {
            [key: string]: string;
          };
          "mid-merit"?: {
            [key: string]: string;
          };
          peak?: {
            [key: string]: string;
          };
        };
      }[];
      /** @description The strike prices last confirmed. */
      prices: {
        /** Format: date */
        date: string;
        strikesEur: {
          baseload?: {
            [key: string]: string;
          };
          "mid-merit"?: {
            [key: string]: string;
          };
          peak?: {
            [key: string]: string;
          };
        };
      } | null;
    };
    /** @description Where your supplier stands in a round. Grids go by product and then by quarter. */
    Position: {
      supplierId: string;
      supplierName: string;
      /**
       * Format: date-time
       * @description The desk's clock.
       */
      now: string;
      /** @description The trading day whose election hours are running or come next. */
      nextDay: {
        /** Format: date */
        date: string;
        /** @enum {string} */
        window: "initial" | "supplemental";
      } | null;
      /** @description What keeps you from trading, such as a missing paper. */
      holdUps: string[];
      /** @description The first day that your papers allow. */
      firstTradingDay: string | null;
      /**
       * Format: decimal
       * @description Credit cover that counts now.
       */
      coverLodgedEur: string;
      /**
       * Format: decimal
       * @description Cover that your elections use.
       */
      coverUsedEur: string;
      /**
       * Format: decimal
       * @description Lodged less used.
       */
      coverLeftEur: string;
      cells: {
        baseload?: {
          [key: string]: components["schemas"]["CellStanding"];
        };
        "mid-merit"?: {
          [key: string]: components["schemas"]["CellStanding"];
        };
        peak?: {
          [key: string]: components["schemas"]["CellStanding"];
        };
      };
      /** @description The supplemental pool where you qualify. Null until it is published. */
      pool: {
        baseload?: {
          [key: string]: {
            /**
             * Format: decimal
             * @description The pool.
             */
            mw: string;
            /**
             * Format: decimal
             * @description Left after the last final day.
             */
            leftPercent: string;
          };
        };
        "mid-merit"?: {
          [key: string]: {
            /**
             * Format: decimal
             * @description The pool.
             */
            mw: string;
            /**
             * Format: decimal
             * @description Left after the last final day.
             */
            leftPercent: string;
          };
        };
        peak?: {
          [key: string]: {
            /**
             * Format: decimal
             * @description The pool.
             */
            mw: string;
            /**
             * Format: decimal
             * @description Left after the last final day.
             */
            leftPercent: string;
          };
        };
      } | null;
      /** @description Null unless this is a trading day and its elections have not closed. */
      today: components["schemas"]["Today"] | null;
      /** @description The reference of the election that stands today, if any. */
      electionToday: string | null;
      lettersToAccept: number;
    };
    /** @description What you hold in one cell. Elections of days that are not final count, before any pro-rating. */
    CellStanding: {
      /**
       * Format: decimal
       * @description Your eligibility, or a new entrant's entitlement.
       */
      eligibilityMw: string;
      /**
       * Format: decimal
       * @description Taken in the initial window.
       */
      takenPercent: string;
      /**
       * Format: decimal
       * @description Taken in the initial window.
       */
      takenMw: string;
      /**
       * Format: decimal
       * @description Not taken.
       */
      leftPercent: string;
      /**
       * Format: decimal
       * @description Not taken.
       */
      leftMw: string;
      /**
       * Format: decimal
       * @description Taken in the supplemental window.
       */
      supplementalMw: string;
      /**
       * Format: decimal
       * @description The cover that this cell uses.
       */
      coverEur: string;
    };
    /** @description What today's election is decided against. */
    Today: {
      /** Format: date */
      date: string;
      /** @enum {string} */
      window: "initial" | "supplemental";
      /**
       * Format: decimal
       * @description The cover against which today's election is tested.
       */
      coverRemainingEur: string;
      cells: {
        baseload?: {
          [key: string]: components["schemas"]["CellToday"];
        };
        "mid-merit"?: {
          [key: string]: components["schemas"]["CellToday"];
        };
        peak?: {
          [key: string]: components["schemas"]["CellToday"];
        };
      };
      /** @description The largest election that no rule would cut. It can be sent as `percent` as it is. */
      maximumElection: {
        baseload?: {
          [key: string]: string;
        };
        "mid-merit"?: {
          [key: string]: string;
        };
        peak?: {
          [key: string]: string;
        };
      };
    };
    /** @description What one cell allows today. */
    CellToday: {
      /**
       * Format: decimal
       * @description What a percentage is of: your eligibility, or in the supplemental window the cell's pool.
       */
      baseMw: string;
      /**
       * Format: decimal
       * @description The delivery hours of the product in the quarter.
       */
      mwhPerMw: string;
      /**
       * Format: decimal
       * @description In €/MWh. It sets the cover needed, and is not the strike price.
       */
      baselinePrice: string;
      /**
       * Format: decimal
       * @description The most that the cell's limits allow today, before credit.
       */
      limitPercent: string;
      /** @description Why you can have nothing here today, if that is so. */
      closedBy: components["schemas"]["Rule"] | null;
    };
    /**
     * @description A rule that can lower or reject a line.
     * @enum {string}
     */
    Rule:
      | "not-eligible"
      | "sold-out"
      | "below-minimum"
      | "whole-percent"
      | "daily-maximum"
      | "eligibility"
      | "credit"
      | "pro-rata";
    /** @description What would come of an election sent now. */
    Preview: {
      /**
       * Format: date
       * @description The Irish date of receipt.
       */
      date: string;
      /**
       * @description An accepted election uses up the day, even if every line is rejected. A refused one does not.
       * @enum {string}
       */
      status: "accepted" | "refused";
      refusal: components["schemas"]["Refusal"] | null;
      lines: components["schemas"]["Line"][];
      /** @description True in the supplemental window until the day is final: the lines may yet be scaled down. */
      subjectToProRating: boolean;
    };
    /** @description Why an election is refused as a whole. */
    Refusal: {
      /** @enum {string} */
      code: "window-closed" | "unclear" | "not-eligible" | "empty" | "already-elected";
      /** @description What the desk's records held against it, if anything. */
      cause: ("papers" | "not-authorised" | "unclear") | null;
      explanation: string;
    };
    /** @description The decision on one product in one quarter. */
    Line: {
      /** @enum {string} */
      product: "baseload" | "mid-merit" | "peak";
      /** @description The delivery quarter, such as 2011-Q4. */
      quarter: string;
      /**
       * Format: decimal
       * @description What was asked for.
       */
      askedPercent: string;
      /**
       * Format: decimal
       * @description What is granted. At 0.00 the line is rejected.
       */
      percent: string;
      /**
       * Format: decimal
       * @description percent × baseMw, to three places.
       */
      mw: string;
      /**
       * Format: decimal
       * @description mw × mwhPerMw.
       */
      mwh: string;
      /**
       * Format: decimal
       * @description The credit cover that the line uses: mwh × baselinePrice × coverPercent.
       */
      coverEur: string;
      /**
       * Format: decimal
       * @description What a percentage is of: your eligibility, or in the supplemental window the cell's pool.
       */
      baseMw: string;
      /**
       * Format: decimal
       * @description The delivery hours of the product in the quarter.
       */
      mwhPerMw: string;
      /**
       * Format: decimal
       * @description In €/MWh. It sets the cover needed, and is not the strike price.
       */
      baselinePrice: string;
      /**
       * Format: decimal
       * @description The share of a line's value that must be covered.
       */
      coverPercent: string;
      /** @description Why it is less than was asked for, in order. Empty if it is not. */
      steps: components["schemas"]["Step"][];
    };
    /** @description One lowering of a line's percentage. */
    Step: {
      rule: components["schemas"]["Rule"];
      /** @description The section of the Subscription Rules. */
      clause: string;
      /**
       * Format: decimal
       * @description The percentage before this step.
       */
      before: string;
      /**
       * Format: decimal
       * @description The percentage after it.
       */
      after: string;
      /** @description The step in words, with the figures that it used. */
      explanation: string;
    };
    /** @description The receipt: an election and its outcome as they stand. */
    Election: {
      reference: string;
      roundId: string;
      supplierId: string;
      /**
       * Format: date-time
       * @description Stamped when the request arrived.
       */
      receivedAt: string;
      /** @enum {string} */
      channel: "web" | "api" | "fax" | "email";
      signatory: string;
      /** @description What was asked for, by product and then by quarter. */
      percent: {
        baseload?: {
          [key: string]: string;
        };
        "mid-merit"?: {
          [key: string]: string;
        };
        peak?: {
          [key: string]: string;
        };
      };
      /**
       * Format: date
       * @description The Irish date of receipt.
       */
      date: string;
      /**
       * @description An accepted election uses up the day, even if every line is rejected. A refused one does not.
       * @enum {string}
       */
      status: "accepted" | "refused";
      refusal: components["schemas"]["Refusal"] | null;
      lines: components["schemas"]["Line"][];
      /** @description True in the supplemental window until the day is final: the lines may yet be scaled down. */
      subjectToProRating: boolean;
      /** @description The head of the round's audit log once this election was in it. */
      auditHash: string;
    };
    /** @description Problem details, as in RFC 9457. */
    Problem: {
      /** @constant */
      type: "about:blank";
      title: string;
      status: number;
      /** @description What went wrong, for a person to read. */
      detail: string;
      /**
       * @description What went wrong, for a program to read.
       * @enum {string}
       */
      code:
        | "bad-input"
        | "unauthenticated"
        | "forbidden"
        | "not-found"
        | "method-not-allowed"
        | "conflict"
        | "too-large"
        | "too-many-requests"
        | "server-fault";
      /** @description For bad input, every fault found. A field is a dotted path, such as percent.peak.2011-Q4. */
      errors?: {
        field: string;
        message: string;
      }[];
    };
    /** @description A line with volume on a final day. */
    Trade: {
      id: string;
      roundId: string;
      supplierId: string;
      supplierName: string;
      /** Format: date */
      date: string;
      /** @enum {string} */
      window: "initial" | "supplemental";
      electionReference: string;
      /** Format: date-time */
      receivedAt: string;
      /** @enum {string} */
      product: "baseload" | "mid-merit" | "peak";
      /** @description The delivery quarter, such as 2011-Q4. */
      quarter: string;
      /**
       * Format: decimal
       * @description The share traded.
       */
      percent: string;
      /**
       * Format: decimal
       * @description The quantity.
       */
      mw: string;
      /**
       * Format: decimal
       * @description The energy.
       */
      mwh: string;
      /**
       * Format: decimal
       * @description The credit cover that it uses.
       */
      coverEur: string;
      /** @description The current confirmation letter. Null until the day is priced and confirmed. */
      letter: {
        number: string;
        /** @enum {string} */
        status: "issued" | "correction-asked" | "accepted" | "superseded";
        /**
         * Format: decimal
         * @description The strike price, in €/MWh.
         */
        strikeEur: string;
        version: number;
        /**
         * Format: decimal
         * @description mwh × strikeEur.
         */
        notionalEur: string;
      } | null;
    };
    /** @description A Transaction Confirmation Letter. */
    Letter: {
      number: string;
      /** @enum {string} */
      status: "issued" | "correction-asked" | "accepted" | "superseded";
      /**
       * Format: decimal
       * @description The strike price, in €/MWh.
       */
      strikeEur: string;
      roundId: string;
      /**
       * Format: date
       * @description The trading day.
       */
      date: string;
      electionReference: string;
      accepted: {
        by: string | null;
        /** Format: date-time */
        at: string;
      } | null;
      /** @description The numbers of the trade's letters, the current one first. */
      versions: string[];
      requests: components["schemas"]["CorrectionRequest"][];
    };
    /** @description A correction asked for, and the desk's answer. */
    CorrectionRequest: {
      message: string;
      askedBy: string;
      /** Format: date-time */
      askedAt: string;
      reply: {
        answer: string | null;
        by: string | null;
        /** Format: date-time */
        at: string;
      } | null;
    };
    /** @description What saving quotes changed. */
    SavedQuotes: {
      /** @description How many differed from those in force. */
      changed: number;
      /** @description Confirmed days that now await repricing. */
      staleDays: {
        roundId: string;
        /** Format: date */
        date: string;
      }[];
    };
    /** @description One day's quotes. */
    DayQuotes: {
      /** Format: date */
      date: string;
      quotes: components["schemas"]["Quote"][];
    };
    /** @description A quote in force. */
    Quote: {
      /** Format: date */
      date: string;
      /** @enum {string} */
      series: "gas" | "coal" | "carbon" | "gbp" | "usd";
      contract: string;
      /**
       * Format: decimal
       * @description The settlement price, or the exchange rate.
       */
      settle?: string;
      /**
       * Format: decimal
       * @description Coal only.
       */
      bid?: string;
      /**
       * Format: decimal
       * @description Coal only.
       */
      ask?: string;
      source: string;
    };
    /** @description Where one trading day's report stands. */
    ReportStatus: {
      /** Format: date */
      date: string;
      /** @enum {string} */
      window: "initial" | "supplemental";
      /** @enum {string} */
      status: "ahead" | "trading" | "awaited" | "overdue" | "unpriced" | "correcting" | "issued";
      /** Format: date-time */
      dueAt: string;
      /** @description The version in force. */
      issue: components["schemas"]["Issue"] | null;
    };
    /** @description One issued version of a report. It never changes. */
    Issue: {
      /** @description Numbered from 1 in each round, so that a gap shows a missing report. */
      reference: string;
      version: number;
      /** Format: date-time */
      issuedAt: string;
      auditHash: string;
    };
    /** @description A trading day's report. */
    DailyReport: {
      roundId: string;
      roundName: string;
      /** @description Null for a provisional view. */
      issue: components["schemas"]["Issue"] | null;
      /** @description Every version issued, oldest first. */
      versions: components["schemas"]["Issue"][];
      /** Format: date-time */
      asAt: string;
      /** @description Why the figures may yet change. */
      cautions: string[];
      /** @description What differs from the version before. */
      changes: {
        figure: string;
        before: string | null;
        after: string | null;
      }[];
      /** @description By supplier id. */
      supplierNames: {
        [key: string]: string;
      };
      figures: components["schemas"]["DailyFigures"];
    };
    /** @description The figures of section 6.3. */
    DailyFigures: {
      /** Format: date */
      date: string;
      /** @enum {string} */
      window: "initial" | "supplemental";
      /** @description Traded on the day. */
      dayMw: {
        baseload?: {
          [key: string]: string;
        };
        "mid-merit"?: {
          [key: string]: string;
        };
        peak?: {
          [key: string]: string;
        };
      };
      /** @description Traded up to and including the day. */
      cumulativeMw: {
        baseload?: {
          [key: string]: string;
        };
        "mid-merit"?: {
          [key: string]: string;
        };
        peak?: {
          [key: string]: string;
        };
      };
      volumes: components["schemas"]["Volume"][];
      pricing: components["schemas"]["Pricing"] | null;
    };
    /** @description What one supplier traded in one cell on the day. */
    Volume: {
      supplierId: string;
      /** @enum {string} */
      product: "baseload" | "mid-merit" | "peak";
      /** @description The delivery quarter, such as 2011-Q4. */
      quarter: string;
      /**
       * Format: decimal
       * @description The share traded.
       */
      percent: string;
      /**
       * Format: decimal
       * @description The quantity.
       */
      mw: string;
      /**
       * Format: decimal
       * @description The energy.
       */
      mwh: string;
    };
    /** @description A day's prices. */
    Pricing: {
      /** @description Above 1 after a correction, and 0 until the desk confirms. */
      version: number;
      /** @description Why it was corrected. */
      reason: string | null;
      formulaVersion: number;
      /** @description The strike price (ESTSEM) of every cell on offer. */
      strikesEur: {
        baseload?: {
          [key: string]: string;
        };
        "mid-merit"?: {
          [key: string]: string;
        };
        peak?: {
          [key: string]: string;
        };
      };
      /** @description Where an earlier quote stood in for a missing one. */
      fallbacks: string[];
    };
    /** @description The end-of-round summary. */
    SummaryReport: {
      roundId: string;
      roundName: string;
      /** @description Null for a provisional view. */
      issue: components["schemas"]["Issue"] | null;
      /** @description Every version issued, oldest first. */
      versions: components["schemas"]["Issue"][];
      /** Format: date-time */
      asAt: string;
      /** @description Why the figures may yet change. */
      cautions: string[];
      /** @description What differs from the version before. */
      changes: {
        figure: string;
        before: string | null;
        after: string | null;
      }[];
      /** @description By supplier id. */
      supplierNames: {
        [key: string]: string;
      };
      figures: {
        cells: components["schemas"]["CellOutcome"][];
        takeUp: components["schemas"]["TakeUp"][];
      };
    };
    /** @description What became of one cell. */
    CellOutcome: {
      /** @enum {string} */
      product: "baseload" | "mid-merit" | "peak";
      /** @description The delivery quarter, such as 2011-Q4. */
      quarter: string;
      /**
       * Format: decimal
       * @description On offer.
       */
      offeredMw: string;
      /**
       * Format: decimal
       * @description Sold in the initial window.
       */
      initialMw: string;
      /**
       * Format: decimal
       * @description The supplemental pool.
       */
      poolMw: string;
      /**
       * Format: decimal
       * @description The share of the pool that was sold.
       */
      supplementalPercent: string;
      /**
       * Format: decimal
       * @description Sold in the supplemental window.
       */
      supplementalMw: string;
      /**
       * Format: decimal
       * @description Offered less sold. Rounding can make it negative.
       */
      leftMw: string;
      residuePercent: string | null;
    };
    /** @description What one supplier took of one cell. */
    TakeUp: {
      supplierId: string;
      /** @enum {string} */
      product: "baseload" | "mid-merit" | "peak";
      /** @description The delivery quarter, such as 2011-Q4. */
      quarter: string;
      newEntrant: boolean;
      /**
       * Format: decimal
       * @description Its eligibility, or a new entrant's entitlement.
       */
      eligibilityMw: string;
      /**
       * Format: decimal
       * @description Taken in the initial window.
       */
      initialPercent: string;
      /**
       * Format: decimal
       * @description Taken in the initial window.
       */
      initialMw: string;
      /**
       * Format: decimal
       * @description What rounding added to the exact share of its eligibility.
       */
      residueMw: string;
      /**
       * Format: decimal
       * @description Taken in the supplemental window.
       */
      supplementalMw: string;
      /**
       * Format: decimal
       * @description The energy of both.
       */
      mwh: string;
      notionalEur: string | null;
    };
  };
  responses: {
    /** @description The token is missing, unknown, expired or revoked. */
    Unauthenticated: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        "application/problem+json": components["schemas"]["Problem"];
      };
    };
    /** @description The token lacks the scope, or its owner the role. */
    Forbidden: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        "application/problem+json": components["schemas"]["Problem"];
      };
    };
    /** @description There is no such record, or it is another supplier's. */
    NotFound: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        "application/problem+json": components["schemas"]["Problem"];
      };
    };
    /** @description The body is larger than 256 KB. */
    TooLarge: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        "application/problem+json": components["schemas"]["Problem"];
      };
    };
    /** @description The input is wrong, and nothing was stored. `errors` names each fault. */
    BadInput: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        "application/problem+json": components["schemas"]["Problem"];
      };
    };
    /** @description The token is over its rate. Wait for the seconds in `Retry-After`. */
    TooManyRequests: {
      headers: {
        /** @description Seconds to wait. */
        "Retry-After"?: number;
        [name: string]: unknown;
      };
      content: {
        "application/problem+json": components["schemas"]["Problem"];
      };
    };
    /** @description The desk had a fault. Retry, with the same `Idempotency-Key` for an election. */
    ServerFault: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        "application/problem+json": components["schemas"]["Problem"];
      };
    };
  };
  parameters: never;
  requestBodies: never;
  headers: never;
  pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
  getToken: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Done. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Token"];
        };
      };
      401: components["responses"]["Unauthenticated"];
      403: components["responses"]["Forbidden"];
      404: components["responses"]["NotFound"];
      422: components["responses"]["BadInput"];
      429: components["responses"]["TooManyRequests"];
      500: components["responses"]["ServerFault"];
    };
  };
  listRounds: {
    parameters: {
      query?: {
        /** @description The most items to give. */
        limit?: number;
        /** @description How many items to pass over. */
        offset?: number;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Done. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": {
            items: components["schemas"]["RoundListing"][];
            /** @description The length of the whole list. */
            total: number;
            /** @description The offset of the next page, or null on the last. */
            nextOffset: number | null;
          };
        };
      };
      401: components["responses"]["Unauthenticated"];
      403: components["responses"]["Forbidden"];
      404: components["responses"]["NotFound"];
      422: components["responses"]["BadInput"];
      429: components["responses"]["TooManyRequests"];
      500: components["responses"]["ServerFault"];
    };
  };
  getRound: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /** @description The round's short code. */
        roundId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Done. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Round"];
        };
      };
      401: components["responses"]["Unauthenticated"];
      403: components["responses"]["Forbidden"];
      404: components["responses"]["NotFound"];
      422: components["responses"]["BadInput"];
      429: components["responses"]["TooManyRequests"];
      500: components["responses"]["ServerFault"];
    };
  };
  getMarket: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /** @description The round's short code. */
        roundId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Done. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Market"];
        };
      };
      401: components["responses"]["Unauthenticated"];
      403: components["responses"]["Forbidden"];
      404: components["responses"]["NotFound"];
      422: components["responses"]["BadInput"];
      429: components["responses"]["TooManyRequests"];
      500: components["responses"]["ServerFault"];
    };
  };
  getPosition: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /** @description The round's short code. */
        roundId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Done. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Position"];
        };
      };
      401: components["responses"]["Unauthenticated"];
      403: components["responses"]["Forbidden"];
      404: components["responses"]["NotFound"];
      422: components["responses"]["BadInput"];
      429: components["responses"]["TooManyRequests"];
      500: components["responses"]["ServerFault"];
    };
  };
  previewElection: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /** @description The round's short code. */
        roundId: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        /**
         * @example {
         *       "percent": {
         *         "baseload": {
         *           "2011-Q4": "25",
         *           "2012-Q1": "10"
         *         },
         *         "peak": {
         *           "2012-Q1": "15"
         *         }
         *       },
         *       "declarationAccepted": true
         *     }
         */
        "application/json": {
          /** @description Percentages by product and then by quarter. A cell that is left out, null or zero is not elected. */
          percent: {
            [key: string]: {
              [key: string]: string | number;
            };
          };
          /** @description Ignored, so that one body serves to preview and to submit. */
          declarationAccepted?: boolean;
        };
      };
    };
    responses: {
      /** @description Done. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Preview"];
        };
      };
      401: components["responses"]["Unauthenticated"];
      403: components["responses"]["Forbidden"];
      404: components["responses"]["NotFound"];
      413: components["responses"]["TooLarge"];
      422: components["responses"]["BadInput"];
      429: components["responses"]["TooManyRequests"];
      500: components["responses"]["ServerFault"];
    };
  };
  listElections: {
    parameters: {
      query?: {
        /** @description The most items to give. */
        limit?: number;
        /** @description How many items to pass over. */
        offset?: number;
      };
      header?: never;
      path: {
        /** @description The round's short code. */
        roundId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Done. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": {
            items: components["schemas"]["Election"][];
            /** @description The length of the whole list. */
            total: number;
            /** @description The offset of the next page, or null on the last. */
            nextOffset: number | null;
          };
        };
      };
      401: components["responses"]["Unauthenticated"];
      403: components["responses"]["Forbidden"];
      404: components["responses"]["NotFound"];
      422: components["responses"]["BadInput"];
      429: components["responses"]["TooManyRequests"];
      500: components["responses"]["ServerFault"];
    };
  };
  submitElection: {
    parameters: {
      query?: never;
      header: {
        /** @description Yours to choose: new for each election, and the same for each retry of it. It never expires, and all of your supplier's tokens share it. */
        "Idempotency-Key": string;
      };
      path: {
        /** @description The round's short code. */
        roundId: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        /**
         * @example {
         *       "percent": {
         *         "baseload": {
         *           "2011-Q4": "25",
         *           "2012-Q1": "10"
         *         },
         *         "peak": {
         *           "2012-Q1": "15"
         *         }
         *       },
         *       "declarationAccepted": true
         *     }
         */
        "application/json": {
          /** @description Percentages by product and then by quarter. A cell that is left out, null or zero is not elected. */
          percent: {
            [key: string]: {
              [key: string]: string | number;
            };
          };
          /**
           * @description By submitting this election, the supplier accepts the Subscription Rules without condition, and agrees that each resulting trade is made under its Master Contract for Differences Agreement with the seller, schedules included.
           * @constant
           */
          declarationAccepted: true;
        };
      };
    };
    responses: {
      /** @description Stored. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Election"];
        };
      };
      401: components["responses"]["Unauthenticated"];
      403: components["responses"]["Forbidden"];
      404: components["responses"]["NotFound"];
      /** @description The key belongs to an election that asked for something else, or the day became final before this one could be recorded. */
      409: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/problem+json": components["schemas"]["Problem"];
        };
      };
      413: components["responses"]["TooLarge"];
      422: components["responses"]["BadInput"];
      429: components["responses"]["TooManyRequests"];
      500: components["responses"]["ServerFault"];
    };
  };
  getElection: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /** @description From the receipt. */
        reference: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Done. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Election"];
        };
      };
      401: components["responses"]["Unauthenticated"];
      403: components["responses"]["Forbidden"];
      404: components["responses"]["NotFound"];
      422: components["responses"]["BadInput"];
      429: components["responses"]["TooManyRequests"];
      500: components["responses"]["ServerFault"];
    };
  };
  listTrades: {
    parameters: {
      query?: {
        /** @description Only this trading day's. */
        date?: string;
        /** @description The most items to give. */
        limit?: number;
        /** @description How many items to pass over. */
        offset?: number;
      };
      header?: never;
      path: {
        /** @description The round's short code. */
        roundId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Done. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": {
            items: components["schemas"]["Trade"][];
            /** @description The length of the whole list. */
            total: number;
            /** @description The offset of the next page, or null on the last. */
            nextOffset: number | null;
          };
        };
      };
      401: components["responses"]["Unauthenticated"];
      403: components["responses"]["Forbidden"];
      404: components["responses"]["NotFound"];
      422: components["responses"]["BadInput"];
      429: components["responses"]["TooManyRequests"];
      500: components["responses"]["ServerFault"];
    };
  };
  getLetter: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /** @description From a trade's `letter`. */
        number: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Done. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Letter"];
        };
      };
      401: components["responses"]["Unauthenticated"];
      403: components["responses"]["Forbidden"];
      404: components["responses"]["NotFound"];
      422: components["responses"]["BadInput"];
      429: components["responses"]["TooManyRequests"];
      500: components["responses"]["ServerFault"];
    };
  };
  downloadLetter: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /** @description From a trade's `letter`. */
        number: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description A file, as an attachment. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/pdf": unknown;
        };
      };
      401: components["responses"]["Unauthenticated"];
      403: components["responses"]["Forbidden"];
      404: components["responses"]["NotFound"];
      422: components["responses"]["BadInput"];
      429: components["responses"]["TooManyRequests"];
      500: components["responses"]["ServerFault"];
    };
  };
  acceptLetter: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /** @description From a trade's `letter`. */
        number: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Done. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Letter"];
        };
      };
      401: components["responses"]["Unauthenticated"];
      403: components["responses"]["Forbidden"];
      404: components["responses"]["NotFound"];
      /** @description The letter has been superseded. */
      409: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/problem+json": components["schemas"]["Problem"];
        };
      };
      422: components["responses"]["BadInput"];
      429: components["responses"]["TooManyRequests"];
      500: components["responses"]["ServerFault"];
    };
  };
  askCorrection: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /** @description From a trade's `letter`. */
        number: string;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        /**
         * @example {
         *       "message": "The gas quote differs from ours."
         *     }
         */
        "application/json": {
          /** @description What is wrong. */
          message: string;
        };
      };
    };
    responses: {
      /** @description Stored. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["Letter"];
        };
      };
      401: components["responses"]["Unauthenticated"];
      403: components["responses"]["Forbidden"];
      404: components["responses"]["NotFound"];
      /** @description The letter has been superseded, or an earlier request is not yet answered. */
      409: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/problem+json": components["schemas"]["Problem"];
        };
      };
      413: components["responses"]["TooLarge"];
      422: components["responses"]["BadInput"];
      429: components["responses"]["TooManyRequests"];
      500: components["responses"]["ServerFault"];
    };
  };
  saveQuotes: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        /**
         * @example {
         *       "quotes": [
         *         {
         *           "date": "2011-06-30",
         *           "series": "gas",
         *           "contract": "2011-Q4",
         *           "settle": "68.25"
         *         },
         *         {
         *           "date": "2011-06-30",
         *           "series": "coal",
         *           "contract": "2011-Q4",
         *           "bid": "124.10",
         *           "ask": "124.60"
         *         },
         *         {
         *           "date": "2011-06-30",
         *           "series": "gbp",
         *           "settle": "0.90255"
         *         }
         *       ]
         *     }
         */
        "application/json": {
          /** @description Units: gas in p/therm, coal in $/t, carbon in €/t, gbp in £ per €, usd in $ per €. The contract is a quarter for gas and coal, a month for carbon, and left out for an exchange rate. Coal has a bid and an ask; the others have settle. */
          quotes: {
            date: string;
            /** @enum {string} */
            series: "gas" | "coal" | "carbon" | "gbp" | "usd";
            /** @default  */
            contract?: string;
            settle?: string | number;
            bid?: string | number;
            ask?: string | number;
          }[];
        };
      };
    };
    responses: {
      /** @description Done. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["SavedQuotes"];
        };
      };
      401: components["responses"]["Unauthenticated"];
      403: components["responses"]["Forbidden"];
      404: components["responses"]["NotFound"];
      413: components["responses"]["TooLarge"];
      422: components["responses"]["BadInput"];
      429: components["responses"]["TooManyRequests"];
      500: components["responses"]["ServerFault"];
    };
  };
  getQuotes: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /** @description An Irish date. */
        date: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Done. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["DayQuotes"];
        };
      };
      401: components["responses"]["Unauthenticated"];
      403: components["responses"]["Forbidden"];
      404: components["responses"]["NotFound"];
      422: components["responses"]["BadInput"];
      429: components["responses"]["TooManyRequests"];
      500: components["responses"]["ServerFault"];
    };
  };
  listDailyReports: {
    parameters: {
      query?: {
        /** @description The most items to give. */
        limit?: number;
        /** @description How many items to pass over. */
        offset?: number;
      };
      header?: never;
      path: {
        /** @description The round's short code. */
        roundId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Done. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": {
            items: components["schemas"]["ReportStatus"][];
            /** @description The length of the whole list. */
            total: number;
            /** @description The offset of the next page, or null on the last. */
            nextOffset: number | null;
          };
        };
      };
      401: components["responses"]["Unauthenticated"];
      403: components["responses"]["Forbidden"];
      404: components["responses"]["NotFound"];
      422: components["responses"]["BadInput"];
      429: components["responses"]["TooManyRequests"];
      500: components["responses"]["ServerFault"];
    };
  };
  getDailyReport: {
    parameters: {
      query?: {
        /** @description An issued version. Without it, the latest. */
        version?: number;
      };
      header?: never;
      path: {
        /** @description The round's short code. */
        roundId: string;
        /** @description An Irish date. */
        date: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Done. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["DailyReport"];
        };
      };
      401: components["responses"]["Unauthenticated"];
      403: components["responses"]["Forbidden"];
      404: components["responses"]["NotFound"];
      422: components["responses"]["BadInput"];
      429: components["responses"]["TooManyRequests"];
      500: components["responses"]["ServerFault"];
    };
  };
  getSummaryReport: {
    parameters: {
      query?: {
        /** @description An issued version. Without it, the latest. */
        version?: number;
      };
      header?: never;
      path: {
        /** @description The round's short code. */
        roundId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Done. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": components["schemas"]["SummaryReport"];
        };
      };
      401: components["responses"]["Unauthenticated"];
      403: components["responses"]["Forbidden"];
      404: components["responses"]["NotFound"];
      422: components["responses"]["BadInput"];
      429: components["responses"]["TooManyRequests"];
      500: components["responses"]["ServerFault"];
    };
  };
  downloadReport: {
    parameters: {
      query: {
        format: "pdf" | "xlsx" | "csv";
        /** @description Required for daily. It narrows trades and adjustments. */
        date?: string;
        /** @description Narrows trades and adjustments. */
        supplierId?: string;
        /** @description An issued version. Without it, the latest. */
        version?: number;
      };
      header?: never;
      path: {
        /** @description The round's short code. */
        roundId: string;
        name: "daily" | "summary" | "trades" | "adjustments" | "cover" | "prices";
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description A file, as an attachment. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/pdf": unknown;
          "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": unknown;
          "text/csv": unknown;
        };
      };
      401: components["responses"]["Unauthenticated"];
      403: components["responses"]["Forbidden"];
      404: components["responses"]["NotFound"];
      422: components["responses"]["BadInput"];
      429: components["responses"]["TooManyRequests"];
      500: components["responses"]["ServerFault"];
    };
  };
  downloadRoundFile: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /** @description The round's short code. */
        roundId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description A file, as an attachment. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          "application/json": unknown;
        };
      };
      401: components["responses"]["Unauthenticated"];
      403: components["responses"]["Forbidden"];
      404: components["responses"]["NotFound"];
      422: components["responses"]["BadInput"];
      429: components["responses"]["TooManyRequests"];
      500: components["responses"]["ServerFault"];
    };
  };
}
