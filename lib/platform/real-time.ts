/** Sessions, links and codes go by this, not by the desk's clock, which in the sample stands in 2011 and jumps. */
export function realNowMs(): number {
  return Date.now();
}
