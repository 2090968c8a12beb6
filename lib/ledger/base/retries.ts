import { z } from "zod";
import { toJson, type Db } from "@/lib/platform/db";
import type { Context } from "./context";
import { conflict } from "./errors";

/** A request is a retry if the same person sent the same key with the same input. */
export interface Attempt {
  actorId: string;
  key: string;
  inputHash: string;
}

const storedAnswer = z.object({ result: z.unknown().optional() });

function keyIsTaken(): Error {
  return conflict("This idempotency key belongs to a request that asked for something else.");
}

export async function earlierAnswer(
  tx: Db,
  { actorId, key, inputHash }: Attempt,
): Promise<{ result?: unknown } | null> {
  const earlier = await tx.commandAnswer.findUnique({ where: { actorId_key: { actorId, key } } });
  if (earlier && earlier.inputHash !== inputHash) throw keyIsTaken();
  return earlier && storedAnswer.parse(earlier.answer);
}

export async function keepAnswer(
  tx: Db,
  { clock }: Context,
  attempt: Attempt,
  result: unknown,
): Promise<void> {
  const data = { ...attempt, answer: toJson({ result }), at: clock.now() };
  const { count } = await tx.commandAnswer.createMany({ data, skipDuplicates: true });
  if (count === 0) throw keyIsTaken();
}
