import type { Actor } from "@/lib/ledger/base/actor";
import type { Context } from "@/lib/ledger/base/context";
import { OperationError } from "@/lib/ledger/base/errors";
import { deskClock } from "@/lib/platform/clock";
import { STAMP_SETTING } from "@/lib/platform/request-context";
import { currentActor } from "./auth/session";
import { problemResponse } from "./problem";
import { requireSameOrigin } from "./same-origin";

type Params = Record<string, string>;
export type RouteHandler<P = Params> = (request: Request, route: { params: Promise<P> }) => Promise<Response>;
type RouteWork<P> = (context: Context, request: Request, params: P) => Promise<Response>;

const stampHeader = process.env[STAMP_SETTING];

/** When the request's last byte came. Only a test calls a route with no front before it. */
function arrivalMs(request: Request): number {
  if (!stampHeader) return Date.now();
  const stamp = request.headers.get(stampHeader);
  if (!stamp) throw new OperationError("forbidden", "This port is private. Use the desk's own address.");
  return Number(stamp);
}

/** Notes the arrival, finds who is asking, and turns any refusal into problem details. */
export function guardedRoute<P = Params>(
  identify: (request: Request) => Promise<Actor>,
  work: RouteWork<P>,
): RouteHandler<P> {
  return async (request, { params }) => {
    let response: Response;
    try {
      const arrivedMs = arrivalMs(request);
      const [actor, clock] = await Promise.all([identify(request), deskClock()]);
      response = await work(
        { actor, clock, arrivedAt: new Date(arrivedMs + clock.offsetMs) },
        request,
        await params,
      );
    } catch (error) {
      response = problemResponse(error);
    }
    response.headers.set("Cache-Control", "no-store");
    return response;
  };
}

async function signedInActor(request: Request): Promise<Actor> {
  if (!["GET", "HEAD"].includes(request.method)) requireSameOrigin(request);
  const actor = await currentActor();
  if (!actor) throw new OperationError("unauthenticated", "You are signed out, so this was not received.");
  return actor;
}

/** A route for a signed-in browser. */
export function sessionRoute<P = Params>(work: RouteWork<P>): RouteHandler<P> {
  return guardedRoute(signedInActor, work);
}
