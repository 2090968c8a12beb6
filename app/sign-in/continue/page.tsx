import { redirect } from "next/navigation";
import type { ReactElement } from "react";
import { CodeForm } from "@/components/accounts/code-form";
import { Enrolment } from "@/components/accounts/enrolment";
import { Entrance } from "@/components/accounts/entrance";
import { SignOutButton } from "@/components/accounts/sign-out-button";
import { Actions } from "@/components/ui/page";
import { contextAt } from "@/lib/ledger/base/context";
import { getAccount } from "@/lib/operations/accounts/get-account";
import { deskClock } from "@/lib/platform/clock";
import { returnPath, withReturnPath } from "@/lib/web/auth/return-path";
import { currentSession } from "@/lib/web/auth/session";
import { HOME_PAGES, type PageProps } from "@/lib/web/page";

export const metadata = { title: "Finish signing in" };

/** Every way of signing in ends here, and goes no further until the session is ready. */
export default async function ContinuePage({ searchParams }: PageProps): Promise<ReactElement> {
  const { next } = await searchParams;
  const session = await currentSession();
  if (!session) redirect(withReturnPath("/sign-in", next));
  const { actor, stage } = session;
  if (stage === "ready") redirect(returnPath(next) ?? HOME_PAGES[actor.role]);

  const { email, hasPassword } = await getAccount(contextAt(actor, (await deskClock()).now()), {});
  if (stage === "enter-code") {
    return (
      <Entrance title="Enter your code" lead={`You are signing in as ${email}.`}>
        <CodeForm />
      </Entrance>
    );
  }
  return (
    <Entrance
      title="Set up an authenticator"
      lead={`This desk asks everyone for a code when they sign in. You are signing in as ${email}.`}
    >
      <Enrolment email={email} hasPassword={hasPassword} />
      <Actions>
        <SignOutButton />
      </Actions>
    </Entrance>
  );
}
