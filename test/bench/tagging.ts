import { calcTagging } from "@/lib/calculators/tagging/calc";
import { seeded } from "@/test/support/seeded";
import { median, timeMs } from "./measure";

/** Bids and offers overlap in price, with many ties, so that every stage has work to do. */
function period(count: number) {
  const random = seeded(count);
  const actions = Array.from({ length: count }, (_, index) => {
    const side = index % 2 === 0 ? 1 : -1;
    return {
      id: `a${index}`,
      volume: (side * random() * 50).toFixed(3),
      price: (side * 30 + random() * 120).toFixed(2),
    };
  });
  return { dmat: "1", brl: "5", actions };
}

export async function benchTagging() {
  const [small, large] = [period(10_000), period(100_000)];
  const runs = [];
  for (let run = 0; run < 9; run += 1)
    runs.push([await timeMs(() => calcTagging(small)), await timeMs(() => calcTagging(large))]);
  const [tagging10kMs, tagging100kMs] = [0, 1].map((size) =>
    median(runs.slice(2).map((times) => times[size])),
  );
  return { taggingGrowth: tagging100kMs / tagging10kMs, tagging10kMs, tagging100kMs };
}
