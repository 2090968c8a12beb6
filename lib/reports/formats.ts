export const REPORT_NAMES = ["daily", "summary", "trades", "adjustments", "cover", "prices"] as const;
export type ReportName = (typeof REPORT_NAMES)[number];

export const REPORT_FORMATS = ["pdf", "xlsx", "csv"] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

/** For the two registers that can be narrowed. It is some hundreds of pages. */
export const MAX_PDF_ROWS = 6000;
