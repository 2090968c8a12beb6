import { cookies } from "next/headers";
import { conflict, found, OperationError } from "@/lib/ledger/base/errors";
import { beginEnrolment } from "@/lib/operations/accounts/begin-enrolment";
import { changePassword } from "@/lib/operations/accounts/change-password";
import { confirmEnrolment } from "@/lib/operations/accounts/confirm-enrolment";
import { enterCode } from "@/lib/operations/accounts/enter-code";
import { removeAuthenticator } from "@/lib/operations/accounts/remove-authenticator";
import { renewRecoveryCodes } from "@/lib/operations/accounts/renew-recovery-codes";
import { renewToken, type Stage } from "@/lib/operations/accounts/sessions";
import type { Operation } from "@/lib/operations/operation";
import { deskClock } from "@/lib/platform/clock";
import { readJson } from "../read-body";
import { requireSameOrigin } from "../same-origin";
import { sessionCookie } from "./cookies";
import { currentSession } from "./session";

/** What people do to their own credentials. Unlike a command, a step knows its session, and some run before it is ready. */
const STEPS = {
  enterCode: { run: enterCode, stages: ["enter-code"] },
  beginEnrolment: { run: beginEnrolment, stages: ["enrol", "ready"] },
  confirmEnrolment: { run: confirmEnrolment, stages: ["enrol", "ready"] },
  removeAuthenticator: { run: removeAuthenticator, stages: ["ready"] },
  renewRecoveryCodes: { run: renewRecoveryCodes, stages: ["ready"] },
  changePassword: { run: changePassword, stages: ["ready"] },
} satisfies Record<string, { run: unknown; stages: Stage[] }>;

export type StepName = keyof typeof STEPS;
export type StepResult<Name extends StepName> = Awaited<ReturnType<(typeof STEPS)[Name]["run"]>>;

export async function runStep(request: Request, name: string): Promise<Response> {
  requireSameOrigin(request);
  const session = await currentSession();
  if (!session) throw new OperationError("unauthenticated", "You are signed out, so this was not received.");
  const step = found(Object.hasOwn(STEPS, name) ? STEPS[name as StepName] : null, "step");
  if (!step.stages.some((stage) => stage === session.stage))
    throw conflict("This page is out of date. Reload it.");

  const clock = await deskClock();
  const input = { ...((await readJson(request)) as object), sessionId: session.id };
  const result = await (step.run as Operation<unknown, unknown>)(
    { actor: session.actor, clock, arrivedAt: clock.now() },
    input,
  );
  const cookie = await sessionCookie();
  (await cookies()).set(cookie.name, await renewToken(session.id), cookie.options);
  return Response.json(result ?? null, { headers: { "Cache-Control": "no-store" } });
}
