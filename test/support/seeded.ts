/** A linear congruential generator: the same seed gives the same numbers, from 0 up to 1. */
export function seeded(seed: number) {
  let state = seed >>> 0;
  return () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
}
