import { findReview } from "@/lib/web/commands";
import { limitCommand } from "@/lib/web/limit-commands";
import { readJson } from "@/lib/web/read-body";
import { sessionRoute } from "@/lib/web/route";

/** What a command would do. Nothing is stored. */
export const POST = sessionRoute<{ name: string }>(async (context, request, { name }) => {
  const review = findReview(name);
  const input = await readJson(request);
  return (await limitCommand(context, name, input)) ?? Response.json(await review(context, input));
});
