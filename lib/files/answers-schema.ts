import { z } from "zod";
import { typedText } from "@/lib/exact/schemas";
import { MAX_POINTS, QUESTION_IDS } from "./read-options";

/** The reading options that a user may send: answers, a mapping and pointing. */
export const answersSchema = z.object({
  ...Object.fromEntries(QUESTION_IDS.map((id) => [id, typedText(200).optional()])),
  columns: z.record(typedText(200), typedText(60)).optional(),
  points: z
    .record(typedText(250), typedText(60))
    .refine((points) => Object.keys(points).length <= MAX_POINTS, `must have at most ${MAX_POINTS} ranges`)
    .optional(),
});
