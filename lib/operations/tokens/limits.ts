export const MAX_TOKEN_DAYS = 366;

/** With the rate of each, this bounds the rate of a person. */
export const MAX_ACTIVE_TOKENS = 10;

/** For each token: so many elections, and as many other requests again. Polling can never crowd out an election. */
export const REQUESTS_PER_MINUTE = 600;
