import { calcTagging } from "@/lib/calculators/tagging/calc";
import { seeded } from "@/test/support/seeded";
import { median, timeMs } from "./measure";

/** Bids and offers overlap in price, with many ties, so that every stage has work to do. */
export function overlappingActions(count: number) {
  const random = seeded(count);
  return Array.from({ length: count }, (_, index) => {
    const side = index % 2 === 0 ? 1 : -1;
    return {
      id: `a${index}`,
      volume: (side * random() * 50).toFixed(3),
      price: (side * 30 + random() * 120).toFixed(2),
    };
  });
}

/** The median times for 10,000 actions and for 100,000. */
export async function timeTenfold(
  period: (count: number) => unknown,
  calculate: (input: unknown) => unknown,
) {
  const [small, large] = [period(10_000), period(100_000)];
  const runs = [];
  for (let run = 0; run < 9; run += 1)
    runs.push([await timeMs(() => calculate(small)), await timeMs(() => calculate(large))]);
  return [0, 1].map((size) => median(runs.slice(2).map((times) => times[size])));
}

export async function benchTagging() {
  const period = (count: number) => ({ dmat: "1", brl: "5", actions: overlappingActions(count) });
  const [tagging10kMs, tagging100kMs] = await timeTenfold(period, calcTagging);
  return { taggingGrowth: tagging100kMs / tagging10kMs, tagging10kMs, tagging100kMs };
}
