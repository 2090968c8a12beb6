import { findCommand } from "@/lib/web/commands";
import { limitCommand } from "@/lib/web/limit-commands";
import { readJson } from "@/lib/web/read-body";
import { sessionRoute } from "@/lib/web/route";

// A route, not server actions: their ids change with each build, and a form must outlive a redeploy.
export const POST = sessionRoute<{ name: string }>(async (context, request, { name }) => {
  const command = findCommand(name);
  const input = await readJson(request);
  return (await limitCommand(context, name, input)) ?? Response.json((await command(context, input)) ?? null);
});
