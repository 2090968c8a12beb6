export const SAMPLE_ROUND_ID = "2011-12";
