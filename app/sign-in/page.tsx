import Link from "next/link";
import { redirect } from "next/navigation";
import type { ReactElement } from "react";
import { Entrance } from "@/components/accounts/entrance";
import { SamplePeople } from "@/components/accounts/sample-people";
import { SignInButton } from "@/components/accounts/sign-in-button";
import { SignInForm } from "@/components/accounts/sign-in-form";
import { TextField } from "@/components/form/fields";
import { Page, Section } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import { hasAdministrator } from "@/lib/ledger/people/links";
import { listSamplePeople } from "@/lib/operations/accounts/list-sample-people";
import { config } from "@/lib/platform/config";
import { SAMPLE_SUPPLIERS } from "@/lib/sample-data/suppliers";
import { withReturnPath } from "@/lib/web/auth/return-path";
import { currentSession } from "@/lib/web/auth/session";
import type { PageProps } from "@/lib/web/page";

export const metadata = { title: "Sign in" };

function WaysIn({ onward, error }: { onward: string; error: string | undefined }): ReactElement {
  const { oidc } = config();
  return (
    <>
      {oidc && error && (
        <Alert tone="bad" title="Single sign-on did not sign you in">
          {error === "AccessDenied"
            ? "That account has no access here. Ask an administrator to invite its email address."
            : "It was cancelled, or the provider did not answer as expected. Try again, or use your password."}
        </Alert>
      )}
      <SignInForm way="password" onward={onward} submitLabel="Sign in">
        <TextField name="email" label="Email address" type="email" autoComplete="username" />
        <TextField name="password" label="Password" type="password" autoComplete="current-password" />
      </SignInForm>
      {oidc && <SignInButton onward={onward}>Continue with {oidc.name}</SignInButton>}
      <Link href="/sign-in/forgotten" prefetch={false} className="link">
        Forgotten your password?
      </Link>
    </>
  );
}

export default async function SignInPage({ searchParams }: PageProps): Promise<ReactElement> {
  const { next, error } = await searchParams;
  const onward = withReturnPath("/sign-in/continue", next);
  const [session, people] = await Promise.all([currentSession(), listSamplePeople()]);
  const isSample = people.length > 0;
  // In the sample, someone who is signed in comes here to become someone else.
  if (session && !(isSample && session.stage === "ready")) redirect(onward);

  if (isSample) {
    return (
      <Page
        title="Sign in"
        lead="This is a sample round. Its suppliers and people are invented. Choose whom to be: no password is needed."
      >
        <SamplePeople people={people} stories={SAMPLE_SUPPLIERS} onward={onward} />
        <Section title="Your own account" lead="For someone whom the administrator has invited.">
          <div className="flex max-w-md flex-col gap-4">
            <WaysIn onward={onward} error={error} />
          </div>
        </Section>
      </Page>
    );
  }
  return (
    <Entrance title="Sign in">
      {(await hasAdministrator()) ? (
        <WaysIn onward={onward} error={error} />
      ) : (
        <Alert title="This desk has no administrator yet">
          Open the one-time link that <code>dc-desk start</code> printed. If it is lost, restart the desk for
          a new one.
        </Alert>
      )}
    </Entrance>
  );
}
