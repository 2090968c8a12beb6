import { z } from "zod";
import { present } from "@/lib/exact/collections";
import { InputError } from "@/lib/exact/input-error";
import { parseInput, requiredText } from "@/lib/exact/schemas";
import type { WorkingStep } from "../working";
import { calcGiltAllocation, type Allocation } from "./allocation";
import { wholeNumber } from "./schemas";

// Park and Miller's generator. Its products stay exact in a spreadsheet, so anyone can repeat a draw.
const MODULUS = 2_147_483_647;
const MULTIPLIER = 48_271;
const MAX_LOTS_DRAWN = 1_000_000;
const MAX_TENDERS = 200;

const drawInput = z.object({
  seed: wholeNumber(1, MODULUS - 1),
  tenders: z
    .array(z.object({ gilt: requiredText(100), lots: wholeNumber(1, MAX_LOTS_DRAWN) }))
    .min(1, "needs at least one gilt")
    .max(MAX_TENDERS, `must have at most ${MAX_TENDERS} rows`),
});

export interface DrawnAllocation extends Allocation {
  /** In the order tendered, without those that the Buyer did not draw. */
  gilts: { gilt: string; lots: number }[];
}

/** Each Buyer's lots, and then which gilts they are: a random draw from a stated seed (8.01, Procedures). */
export function calcGiltDraw(raw: unknown): DrawnAllocation[] {
  const { seed, tenders } = parseInput(drawInput, raw);
  const buyers = calcGiltAllocation(raw);
  const left = new Map<string, number>();
  for (const { gilt, lots } of tenders) left.set(gilt, (left.get(gilt) ?? 0) + lots);
  const pool = Array.from(left, ([gilt, lots]) => ({ gilt, lots }));
  const total = (rows: { lots: number }[]): number => rows.reduce((count, { lots }) => count + lots, 0);
  let inPool = total(pool);
  if (inPool !== total(buyers))
    throw InputError.at(
      "tenders",
      `The gilts tendered come to ${inPool} lots, and ${total(buyers)} are allocated`,
    );
  if (inPool > MAX_LOTS_DRAWN) throw InputError.at("lots", `must be at most ${MAX_LOTS_DRAWN} for a draw`);

  let state = seed;
  function drawLot(): string {
    state = (state * MULTIPLIER) % MODULUS;
    let place = state % inPool;
    const drawn = present(
      pool.find(({ lots }) => (place -= lots) < 0),
      "a lot in the pool",
    );
    drawn.lots -= 1;
    inPool -= 1;
    return drawn.gilt;
  }

  return buyers.map((buyer) => {
    const formula = `Seed ${seed}. From x = ${state}, with ${inPool} lots left in the order tendered: for each lot, x becomes x × ${MULTIPLIER} mod ${MODULUS}, and the lot at place x mod the lots left is taken, counting from 0.`;
    const counts = new Map(pool.map(({ gilt }) => [gilt, 0]));
    for (let lot = 0; lot < buyer.lots; lot += 1) {
      const gilt = drawLot();
      counts.set(gilt, (counts.get(gilt) ?? 0) + 1);
    }
    const gilts = Array.from(counts, ([gilt, lots]) => ({ gilt, lots })).filter(({ lots }) => lots > 0);
    const value = gilts.map(({ gilt, lots }) => `${lots} of ${gilt}`).join(", ") || "None";
    const step: WorkingStep = { label: "Gilts drawn", formula, value, clause: "8.01, Procedures" };
    return { ...buyer, gilts, working: [...buyer.working, step] };
  });
}
