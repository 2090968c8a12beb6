export const REPORT_NAMES = ["daily", "summary", "trades", "adjustments", "cover", "prices"] as const;
export type ReportName = (typeof REPORT_NAMES)[number];

export const REPORT_FORMATS = ["pdf", "xlsx", "csv"] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

/** Some hundreds of pages. Drawing more would keep the server from taking elections for too long. */
export const MAX_PDF_ROWS = 6000;
