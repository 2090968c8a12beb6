import { findCommand } from "@/lib/web/commands";
import { readJson } from "@/lib/web/read-body";
import { sessionRoute } from "@/lib/web/route";

// A route, not server actions: their ids change with each build, and a form must outlive a redeploy.
export const POST = sessionRoute<{ name: string }>(async (context, request, { name }) =>
  Response.json((await findCommand(name)(context, await readJson(request))) ?? null),
);
