import { z } from "zod";
import { PROBLEM_CODES, type ProblemDetails } from "@/lib/web/problem";

export const problemSchema = z
  .object({
    type: z.literal("about:blank"),
    title: z.string(),
    status: z.int(),
    detail: z.string().describe("What went wrong, for a person to read."),
    code: z.enum(PROBLEM_CODES).describe("What went wrong, for a program to read."),
    errors: z
      .array(z.object({ field: z.string(), message: z.string() }))
      .optional()
      .describe("For bad input, every fault found. A field is a dotted path, such as percent.peak.2011-Q4."),
  })
  .meta({
    id: "Problem",
    description: "Problem details, as in RFC 9457.",
  }) satisfies z.ZodType<ProblemDetails>;
