import type { PlannerValues } from "./values";

/** A saved plan of the same round keeps what was wanted, and takes the position of today if that has moved. */
export function withTodaysPosition(saved: PlannerValues, today: PlannerValues): PlannerValues {
  if (saved.position === today.position) return { ...saved, round: today.round };
  const { targetPercent, pace } = saved;
  return { ...today, targetPercent, pace, from: saved.from > today.from ? saved.from : today.from };
}
