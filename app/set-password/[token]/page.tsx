import type { ReactElement } from "react";
import { Entrance } from "@/components/accounts/entrance";
import { HiddenUsername, NewPasswordFields } from "@/components/accounts/password-fields";
import { SignInButton } from "@/components/accounts/sign-in-button";
import { SignInForm } from "@/components/accounts/sign-in-form";
import { SpentLink } from "@/components/accounts/spent-link";
import { findLinkHolder } from "@/lib/ledger/people/links";
import { config } from "@/lib/platform/config";
import type { PageProps } from "@/lib/web/page";

export const metadata = { title: "Choose a password" };

const ONWARD = "/sign-in/continue";

export default async function SetPasswordPage({
  params,
}: PageProps<{ token: string }>): Promise<ReactElement> {
  const { token } = await params;
  const holder = await findLinkHolder(token);
  if (!holder) return <SpentLink>Ask the seller’s administrator for a new one.</SpentLink>;
  const { name, email, isInvitation } = holder;
  const { oidc } = config();
  return (
    <Entrance
      title={isInvitation ? `Welcome, ${name}` : "Choose a new password"}
      lead={`You will sign in as ${email}.`}
    >
      <SignInForm way="link" token={token} onward={ONWARD} submitLabel="Set password and sign in">
        <HiddenUsername email={email} />
        <NewPasswordFields />
      </SignInForm>
      {oidc && isInvitation && <SignInButton onward={ONWARD}>Continue with {oidc.name} instead</SignInButton>}
    </Entrance>
  );
}
