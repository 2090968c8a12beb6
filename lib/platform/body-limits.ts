/** The front holds a body of this size until its last byte, so whatever may be an election gets a true stamp. */
export const JSON_LIMITS = { maxBytes: 256 * 1024, maxSeconds: 10 };

/** For a form with files. */
export const FORM_SECONDS = 120;

export function tooSlow(maxSeconds: number): string {
  return `The request took more than ${maxSeconds} seconds to arrive, so it was not received.`;
}
